import { LINE_WIDTH } from '../c-syntax/line';
import type { GeneratedFile } from '../generatedFile';
import { includeGuard } from '../names';
import type { CompiledUnit } from '../target';
import { fileStem, lineComment } from '../text/escape';
import { FileWriter } from '../text/fileWriter';
import { wrappedList } from '../text/lines';
import type { ClassDeclaration, Declaration, Method } from './declarations';

export interface CppModule {
  /** Completes "Heat.h: ". */
  readonly contents: string;
  readonly includes: readonly string[];
  readonly declarations: readonly Declaration[];
}

/** What a file holds of each method. */
type Part = 'whole' | 'declaration' | 'definition';

export function printCpp(
  { prefix, source }: CompiledUnit,
  module: CppModule,
  isSplit: boolean,
): GeneratedFile[] {
  const header = new FileWriter(`${fileStem(prefix)}.h`);
  header.writeOpening(module.contents, source);
  header.write(`#ifndef ${includeGuard(prefix)}`, `#define ${includeGuard(prefix)}`, '');
  header.write(...module.includes.map((name) => `#include <${name}>`));
  writeDeclarations(header, module.declarations, isSplit ? 'declaration' : 'whole');
  header.write('', '#endif');
  if (!isSplit) return [header.finish()];

  const implementation = new FileWriter(`${fileStem(prefix)}.cpp`);
  implementation.writeOpening(`the implementation of ${header.name}`, source);
  implementation.write(`#include "${header.name}"`);
  writeDeclarations(implementation, module.declarations, 'definition');
  return [header.finish(), implementation.finish()];
}

function writeDeclarations(file: FileWriter, declarations: readonly Declaration[], part: Part): void {
  const absent = { whole: [], declaration: ['function'], definition: ['alias', 'types'] }[part] as string[];
  const present = declarations.filter(({ kind }) => !absent.includes(kind));
  present.forEach((declaration, i) => {
    if (declaration.kind !== 'alias' || present[i - 1]?.kind !== 'alias') file.separate();
    switch (declaration.kind) {
      case 'alias':
        return file.write(`using ${declaration.name} = ${declaration.target};`);
      case 'types':
        return file.writeLines(declaration.lines);
      case 'function':
        return file.outline('function', declaration.name, () => void file.writeLines(declaration.lines));
      case 'class':
        return file.outline('class', declaration.name, () => void writeClass(file, declaration, part));
      case 'namespace':
        file.write(lineComment(declaration.comment, '///'), `namespace ${declaration.name}`, '{');
        writeDeclarations(file, declaration.declarations, part);
        return file.write('', `} // namespace ${declaration.name}`);
    }
  });
}

function writeClass(
  file: FileWriter,
  { comment, name, base, methods, members }: ClassDeclaration,
  part: Part,
): void {
  if (part !== 'definition')
    file.write(lineComment(comment, '///'), `class ${name} : public ${base}`, '{', 'public:');
  methods.forEach((method, i) => {
    const areShort =
      i > 0 &&
      [method, methods[i - 1]].every((it) => (part === 'declaration' ? !it.comment : isOneLiner(it)));
    if (i > 0 && (part === 'definition' || !areShort)) file.separate();
    writeMethod(file, name, method, part);
  });
  if (part === 'definition') return;
  if (members) file.writeLines([{ text: '' }, ...members]);
  file.write('};');
}

function writeMethod(file: FileWriter, className: string, method: Method, part: Part): void {
  const { comment = [], returns, name, initialisers = [], tables = [], body, kernel } = method;
  const margin = part === 'definition' ? '' : '  ';
  const opening = `${returns && `${returns} `}${part === 'definition' ? `${className}::` : ''}${name}(`;
  const closing = `)${method.isConst ? ' const' : ''}${method.overrides && part !== 'definition' ? ' override' : ''}`;
  file.outline('function', name, () => {
    for (const row of comment) file.write(margin + lineComment(row, '///'));
    if (part === 'declaration')
      return void file.writeLines(wrappedList(opening, method.parameters, `${closing};`), margin);
    if (part === 'whole' && isOneLiner(method)) {
      const statement = body.length > 0 ? `{ ${body[0].text} }` : '{}';
      return void file.write(
        `${margin}${opening}${usedParameters(method).join(', ')}${closing} ${statement}`,
      );
    }
    file.writeLines(wrappedList(opening, usedParameters(method), closing), margin);
    file.writeLines(
      initialisers.map(({ text }, i) => ({ text: `${i === 0 ? ':' : ' '} ${text}` })),
      `${margin}  `,
    );
    file.write(`${margin}{`);
    file.writeLines(tables, `${margin}  `);
    if (tables.length > 0) file.separate();
    const firstStep = file.nextLine;
    file.writeLines(body, `${margin}  `);
    file.write(`${margin}}`);
    return kernel && { ...kernel, firstStep };
  });
}

function isOneLiner({ comment, returns, name, parameters, initialisers, body }: Method): boolean {
  if (comment || initialisers || body.length > 1) return false;
  const parts = [returns, name, ...parameters, body[0]?.text ?? ''];
  return parts.reduce((length, part) => length + part.length + 2, -2) < LINE_WIDTH - 10;
}

/** The name of a parameter that the code does not use goes in a comment, or compilers warn of it. */
function usedParameters({ parameters, initialisers = [], body }: Method): string[] {
  const lines = [...initialisers, ...body];
  return parameters.map((parameter) => {
    const nameStart = parameter.lastIndexOf(' ') + 1;
    const name = parameter.slice(nameStart);
    const isUsed = lines.some(({ text }) => mentions(text, name));
    return isUsed ? parameter : `${parameter.slice(0, nameStart)}/* ${name} */`;
  });
}

/** Whether a line has a name as a word of its own, before any string or comment. */
function mentions(line: string, name: string): boolean {
  for (let at = line.indexOf(name); at >= 0; at = line.indexOf(name, at + 1)) {
    const isWord = !/[\w.]/.test(line.charAt(at - 1)) && !/\w/.test(line.charAt(at + name.length));
    if (isWord) return !/"|\/\//.test(line.slice(0, at));
  }
  return false;
}
