// Writes the root package's declarations: one file for each source file that a public type needs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { DECLARATIONS_BANNER, passOn } from '../package-build.mjs';
import { root } from '../packages.mjs';
import { relativeSpecifier, rewriteImports, ts } from '../rewrite-imports.mjs';
import { sources } from './bundle.mjs';

/** `entries` has the source file of each entry point, by its name. */
export function writeDeclarations(entries, folder) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const program = ts.createProgram([...Object.values(entries), join(root, config.files[0])], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    paths: Object.fromEntries([...sources].map(([specifier, source]) => [specifier, [source]])),
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    // Checking would need the types of every optional peer. `npm run typecheck` does it.
    noCheck: true,
  });
  const written = new Set();

  function write(path, text) {
    mkdirSync(join(folder, posix.dirname(path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }

  /** Declares a source file and all that its declarations import. Gives the path to import. */
  function declare(source) {
    const stem = posix.join('chunks', ...relative(root, source).split(sep)).replace(/\.ts$/, '');
    if (!written.has(stem)) {
      written.add(stem);
      let text;
      program.emit(program.getSourceFile(source), (_, emitted) => (text = emitted));
      if (text === undefined) throw new Error(`Cannot write the declarations of ${source}`);
      const rewrite = (specifier) => {
        const isLocal = specifier.startsWith('.');
        const target = isLocal ? resolve(dirname(source), specifier) : sources.get(specifier);
        return target ? relativeSpecifier(stem, declare(target)) : specifier;
      };
      write(`${stem}.d.cts`, rewriteImports(text, rewrite));
    }
    return `${stem}.cjs`;
  }

  for (const [name, source] of Object.entries(entries)) {
    const specifier = relativeSpecifier(name, declare(source));
    write(`${name}.d.cts`, `${DECLARATIONS_BANNER}\nexport * from '${specifier}';\n`);
    write(`${name}.d.ts`, passOn(name));
  }
}
