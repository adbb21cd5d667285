import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));

/** The built file of each public entry point, under a folder of packages. */
export function entryPoints(folder = PACKAGES) {
  return readdirSync(folder).flatMap((name) => {
    const manifest = JSON.parse(readFileSync(join(folder, name, 'package.json'), 'utf8'));
    // `durable` and the `/internal` subpaths are for keyq's own packages.
    if (manifest.private || name === 'durable') return [];
    return Object.entries(manifest.exports)
      .filter(([subpath, target]) => subpath !== './internal' && target.default)
      .map(([, target]) => join(folder, name, target.default));
  });
}

/** All that the entry points export, as one object. */
export async function loadKeyq(load, folder) {
  const keyq = {};
  for (const file of entryPoints(folder)) Object.assign(keyq, await load(file));
  return keyq;
}

/** The names of the exported classes, with the errors apart. */
export function classNames(keyq) {
  const all = Object.keys(keyq).filter((name) => /^class\b/.test(String(keyq[name])));
  const errors = all.filter((name) => keyq[name].prototype instanceof Error);
  return { errors, others: all.filter((name) => !errors.includes(name)) };
}
