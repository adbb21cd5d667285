import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import type { Store } from './store.ts';

export const USAGE = `Usage: npm run reconcile -- SOURCE TARGET [--store STORE] [--once]

Keeps a gzipped copy of each file below SOURCE in TARGET.

  --store STORE   where the queue is kept: memory (default), sqlite:FILE or redis://HOST:PORT
  --once          make TARGET match and exit, instead of watching`;

export interface Settings {
  /** Both are real paths, and neither is inside the other. */
  readonly source: string;
  readonly target: string;
  readonly store: Store;
  readonly once: boolean;
}

/** With links resolved, as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realPath(dirname(path)), basename(path));
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function parseStore(text: string, base: string): Store {
  if (text === 'memory') return { kind: 'memory' };
  if (/^rediss?:\/\//.test(text)) return { kind: 'redis', url: text };
  const file = /^sqlite:(.+)$/s.exec(text)?.[1];
  if (file) return { kind: 'sqlite', path: realPath(resolve(base, file)) };
  // The value is not shown, because it may hold a password.
  throw new Error('--store must be memory, sqlite:FILE or a redis:// URL');
}

/** Relative paths start at `base`. Undefined if help is asked for. Changes nothing on disk. */
export function parseArguments(args: string[], base: string): Settings | undefined {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      store: { type: 'string', default: 'memory' },
      once: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  if (positionals.length !== 2 || positionals.includes('')) {
    throw new Error('Give two folders, SOURCE and TARGET. See --help');
  }
  const [source, target] = positionals.map((path) => realPath(resolve(base, path))) as [
    string,
    string,
  ];
  if (!existsSync(source) || !statSync(source).isDirectory()) {
    throw new Error(`SOURCE ${source} is not a folder`);
  }
  if (existsSync(target) && !statSync(target).isDirectory()) {
    throw new Error(`TARGET ${target} is not a folder`);
  }
  if (contains(source, target)) {
    throw new Error(`TARGET ${target} must be outside SOURCE, or copies would be copied`);
  }
  if (contains(target, source)) {
    throw new Error(`SOURCE ${source} must be outside TARGET, or copies could land in it`);
  }
  const store = parseStore(values.store, base);
  if (store.kind === 'sqlite' && contains(source, store.path)) {
    throw new Error(
      `The store ${store.path} must be outside SOURCE, or each run would cause another`,
    );
  }
  return { source, target, store, once: values.once };
}
