import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const RELATIVE_IMPORT = /(?<=from |import\(|^import )(['"])(\.\.?(?:\/[^'"]*)?)\1/gm;

/**
 * Adds the type declarations that an entry point needs to the build, under types/.
 * @param {string} entry
 * @returns {import('vite').Plugin}
 */
export function declarations(entry) {
  return {
    name: 'declarations',
    generateBundle() {
      const program = ts.createProgram([entry], libraryOptions());
      const sources = new Set([resolve(entry)]);
      for (const source of sources) {
        let text = '';
        const { diagnostics } = program.emit(program.getSourceFile(source), (_, emitted) => (text = emitted));
        for (const { messageText } of diagnostics)
          this.error(`${source}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
        // Node's resolution, unlike a bundler's, needs the whole path of each import.
        text = text.replace(RELATIVE_IMPORT, (_, quote, path) => {
          const stem = program.getSourceFile(join(dirname(source), `${path}.ts`)) ? path : `${path}/index`;
          sources.add(join(dirname(source), `${stem}.ts`));
          return `${quote}${stem}.js${quote}`;
        });
        this.emitFile({
          type: 'asset',
          fileName: join('types', relative('src', source)).replace(/ts$/, 'd.ts'),
          source: text,
        });
      }
    },
  };
}

/** @returns {ts.CompilerOptions} */
function libraryOptions() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve('.'));
  // `npm test` checks the types. Doing so again would make the build several times as slow.
  return {
    ...options,
    noCheck: true,
    types: [],
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
  };
}
