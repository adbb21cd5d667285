// Builds the root package, `keyq`, when it is packed or installed from git: one subpath per entry
// point, with chunks shared among them so that there is one `ClosedError`. Whoever installs from git
// waits for this and for its tools, so it uses only rolldown and the compiler, and not tsdown.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { COMMONJS_DEFINES } from '../package-build.mjs';
import { command, publicEntryPoints, published, root } from '../packages.mjs';
import { commandBundle, fromSource, isExternal } from './bundle.mjs';

const dist = join(root, 'dist');
/** npm asks twice in one install from git, so a build is kept while its sources have this hash. */
const STAMP = join(dist, '.sources');

const entries = {
  index: join(root, 'src/index.ts'),
  ...Object.fromEntries(publicEntryPoints.map(({ name, source }) => [name, source])),
};

const library = (format, extension, define = {}) => ({
  ...fromSource,
  input: entries,
  external: isExternal,
  platform: 'neutral',
  transform: { ...fromSource.transform, define },
  output: {
    dir: dist,
    format,
    strict: format === 'cjs',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name]-[hash].${extension}`,
  },
});

async function build() {
  const rolldown = await import('rolldown');
  const { writeDeclarations } = await import('./declarations.mjs');
  rmSync(dist, { recursive: true, force: true });
  await rolldown.build([
    library('esm', 'js'),
    library('cjs', 'cjs', COMMONJS_DEFINES),
    { ...commandBundle, external: isExternal, output: { dir: join(dist, 'bin') } },
  ]);
  writeDeclarations(entries, dist);
}

function hashOfSources() {
  const within = (folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  const files = [
    ...[root, command.folder, ...published.map(({ folder }) => folder)].flatMap((folder) => [
      join(folder, 'package.json'),
      ...within(join(folder, 'src')),
    ]),
    ...within(import.meta.dirname),
    ...['tsconfig.base.json', 'scripts/package-build.mjs'].map((file) => join(root, file)),
  ];
  const hash = createHash('sha256');
  for (const file of files) {
    if (statSync(file).isFile()) hash.update(relative(root, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

// pnpm also asks whenever it installs the workspace, which has no use for the root package.
const { npm_lifecycle_event: event, npm_execpath: manager = '' } = process.env;
if (event !== 'prepare' || !basename(manager).startsWith('pnpm')) {
  const hash = hashOfSources();
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
    await build();
    writeFileSync(STAMP, hash);
  }
}
