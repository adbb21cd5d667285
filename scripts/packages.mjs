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

/** Every entry point, such as `workers` or `workers/otel`, with its source and declarations. */
export const entryPoints = published.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, { types }]) => ({
      name: name + subpath.slice(1),
      source: join(folder, 'src', `${subpath.slice(2) || 'index'}.ts`),
      types: join(folder, types),
    })),
);

/** `durable`, and any entry point named `internal`, is only for keyq's own packages. */
export const isPublic = ({ name }) => name !== 'durable' && !name.endsWith('/internal');

export const publicEntryPoints = entryPoints.filter(isPublic);
