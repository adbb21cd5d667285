// What follows from the packages' own manifests: how each subpath resolves, and the root package's
// version, dependencies and main entry. `npm run sync` writes it, and a test checks it.
import { join } from 'node:path';
import {
  command,
  inMemory,
  published,
  readManifest,
  root,
  stemOf,
  subpathsOf,
  thirdParty,
} from './packages.mjs';

/**
 * Whatever can load an ES module gets it, also by `require`, so that a program has one copy:
 * bundlers by `module`, Node by `module-sync`. CommonJS is for the rest, such as Jest.
 */
function conditions(stem) {
  const file = (extension) => `./dist/${stem}.${extension}`;
  return {
    types: { require: file('d.cts'), default: file('d.ts') },
    module: file('js'),
    'module-sync': file('js'),
    bun: file('js'),
    require: file('cjs'),
    default: file('js'),
  };
}

/** `main`, `types` and `typesVersions` are for tools that do not read `exports`. */
function resolution(subpaths, hidden = []) {
  const stems = subpaths.filter((subpath) => subpath !== '.').map(stemOf);
  const paths = Object.fromEntries(stems.map((stem) => [stem, [`./dist/${stem}.d.cts`]]));
  // A pattern would also catch the path in `types`.
  const exempt = stems.includes('*') && { 'dist/*': ['./dist/*'] };
  return {
    exports: Object.fromEntries([
      ...subpaths.map((subpath) => [subpath, conditions(stemOf(subpath))]),
      ...hidden.map((subpath) => [subpath, null]),
      ['./package.json', './package.json'],
    ]),
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    typesVersions: stems.length > 0 ? { '*': { ...exempt, ...paths } } : undefined,
  };
}

/** The manifest with these fields together, where the first of them stood. An empty one goes. */
function withFields(manifest, fields) {
  const kept = Object.entries(fields).filter(([, value]) => Object.keys(value ?? {}).length > 0);
  const entries = Object.entries(manifest);
  const place = entries.findIndex(([key]) => key in fields);
  return Object.fromEntries(
    entries.filter(([key]) => !(key in fields)).toSpliced(place, 0, ...kept),
  );
}

/** What only some subpaths need is an optional peer. What the command needs is a dependency. */
function rootManifest() {
  const peers = published
    .map(({ manifest }) => thirdParty({ ...manifest.dependencies, ...manifest.peerDependencies }))
    .flatMap(Object.entries)
    .sort();
  const manifest = { ...readManifest(root), version: published[0].manifest.version };
  return withFields(withFields(manifest, resolution(['.', './*'], ['./bin/*', './chunks/*'])), {
    dependencies: thirdParty(readManifest(command.folder).dependencies),
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.fromEntries(peers.map(([id]) => [id, { optional: true }])),
  });
}

function mainEntry() {
  const lines = inMemory.map(({ name }) => `export * from '@keyq/${name}';\n`).sort();
  return `// What \`import 'keyq'\` gives: every in-memory package. \`npm run sync\` writes this file.\n${lines.join('')}`;
}

/** `[path, content]` pairs. The content of a JSON file is its value. */
export function derivedFiles() {
  return [
    ...published.map(({ folder, manifest }) => [
      join(folder, 'package.json'),
      withFields(manifest, resolution(subpathsOf(manifest))),
    ]),
    [join(root, 'package.json'), rootManifest()],
    [join(root, 'src/index.ts'), mainEntry()],
  ];
}
