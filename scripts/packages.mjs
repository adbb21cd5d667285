import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** A package may import only those before it. */
export const ORDER = [
  ...['keyed-index', 'async', 'uniqueue', 'scheduled-queue', 'unbounded-buffer', 'pool', 'cache'],
  ...['threads', 'conflating-queue', 'work-queue', 'durable', 'sqlite', 'redis', 'workers'],
  'controller',
];

/** The packages that are published as `@keyq/<name>`, foundations first. */
export const published = readdirSync(join(root, 'packages'))
  .map((name) => ({ name, folder: join(root, 'packages', name) }))
  .map((each) => ({ ...each, manifest: readManifest(each.folder) }))
  .filter(({ manifest }) => !manifest.private)
  .sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));

/** The file name of a subpath's source and of what is built from it, without the extension. */
export const stemOf = (subpath) => subpath.slice(2) || 'index';

export const subpathsOf = ({ exports }) =>
  Object.keys(exports).filter((subpath) => subpath !== './package.json');

/** Every entry point, such as `workers` or `workers/otel`, with its source and declarations. */
export const entryPoints = published.flatMap(({ name, folder, manifest }) =>
  subpathsOf(manifest).map((subpath) => ({
    name: name + subpath.slice(1),
    source: join(folder, 'src', `${stemOf(subpath)}.ts`),
    types: join(folder, 'dist', `${stemOf(subpath)}.d.ts`),
  })),
);

/** `durable`, and any entry point named `internal`, is only for keyq's own packages. */
export const isPublic = ({ name }) => name !== 'durable' && !name.endsWith('/internal');

export const publicEntryPoints = entryPoints.filter(isPublic);

/** The packages that need Node and a server or a file. The rest run anywhere. */
const STORED = ['durable', 'sqlite', 'redis'];

export const inMemory = published.filter(({ name }) => !STORED.includes(name));

/** The `conflate` command, which the root package provides. */
export const command = {
  folder: join(root, 'apps/conflate'),
  source: join(root, 'apps/conflate/src/cli.ts'),
};

/** Those of some dependencies that are not keyq's own. */
export const thirdParty = (dependencies = {}) =>
  Object.fromEntries(Object.entries(dependencies).filter(([id]) => !id.startsWith('@keyq/')));
