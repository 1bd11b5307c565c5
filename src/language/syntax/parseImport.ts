import type { TokenStream } from './tokenStream';
import type { ImportedName, StatementOf } from './tree';

/** `import a.b as c, d`, or `from a.b import c as d, e`. */
export function parseImport(tokens: TokenStream): StatementOf<'import'> {
  const { start } = tokens.peek();
  const from = tokens.accept('from') ? parseDottedName(tokens) : undefined;
  tokens.expect('import');
  const star = tokens.peek();
  if (from && tokens.accept('*')) {
    const names = [{ name: '*', span: tokens.spanFrom(star.start) }];
    return { kind: 'import', from, names, span: tokens.spanFrom(start) };
  }
  const isBracketed = from !== undefined && tokens.accept('(');
  const names: ImportedName[] = [];
  do {
    const name = parseDottedName(tokens);
    names.push(tokens.accept('as') ? { ...name, alias: tokens.expectName() } : name);
  } while (tokens.accept(',') && tokens.symbol() !== ')');
  if (isBracketed) tokens.expect(')');
  return { kind: 'import', from, names, span: tokens.spanFrom(start) };
}

function parseDottedName(tokens: TokenStream): ImportedName {
  const { start } = tokens.peek();
  const parts = [tokens.expectName()];
  while (tokens.accept('.')) parts.push(tokens.expectName());
  return { name: parts.join('.'), span: tokens.spanFrom(start) };
}
