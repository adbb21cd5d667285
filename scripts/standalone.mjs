// Makes a copy of a built package that installs alone. No registry has the other keyq packages that
// it depends on, so it carries the files that it uses from them, under dist/vendor/. Not all package
// managers would honour `bundleDependencies`.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { published, stemOf, subpathsOf, thirdParty } from './packages.mjs';
import { relativeSpecifier, rewriteImports } from './rewrite-imports.mjs';

/** For each kind of built file, the extension that its imports name, and that of the file they mean. */
const KINDS = [
  ['.js', '.js'],
  ['.cjs', '.cjs'],
  ['.cjs', '.d.cts'],
];

/** Writes the copy of one of the `published` packages to a new folder. */
export function writeStandalone(main, destination) {
  const copied = new Set();
  const carried = new Set([main]);

  /** Copies a file of a package's dist/, and all that it imports. Gives its path, less the extension. */
  function copy(owner, stem, kind) {
    const [named, extension] = kind;
    const path = posix.join(owner === main ? 'dist' : `dist/vendor/${owner.name}`, stem);
    if (copied.has(path + extension)) return path;
    copied.add(path + extension);
    carried.add(owner);
    const built = readFileSync(join(owner.folder, 'dist', stem + extension), 'utf8');
    const text = rewriteImports(built, (specifier) => {
      if (specifier.startsWith('.')) {
        copy(owner, posix.join(posix.dirname(stem), specifier.slice(0, -named.length)), kind);
      }
      const [, name, subpath] = specifier.match(/^@keyq\/([^/]+)(.*)/) ?? [];
      if (!name) return specifier;
      const other = published.find((each) => each.name === name);
      return relativeSpecifier(path, copy(other, stemOf(`.${subpath}`), kind) + named);
    });
    mkdirSync(join(destination, posix.dirname(path)), { recursive: true });
    writeFileSync(join(destination, path + extension), text);
    return path;
  }

  const stems = subpathsOf(main.manifest).map(stemOf);
  for (const stem of stems) for (const kind of KINDS) copy(main, stem, kind);
  // The .d.ts of an entry point only passes on its .d.cts.
  for (const file of ['README.md', 'LICENSE', ...stems.map((stem) => `dist/${stem}.d.ts`)]) {
    const source = join(main.folder, file);
    if (existsSync(source)) copyFileSync(source, join(destination, file));
  }

  const needs = [...carried].map(({ manifest }) => thirdParty(manifest.dependencies));
  const manifest = {
    ...main.manifest,
    dependencies: Object.assign({}, ...needs),
    devDependencies: undefined,
    scripts: undefined,
  };
  writeFileSync(join(destination, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
