import { basename, join, relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { type Key, parentOf, toKey } from './tree.ts';

export interface Watcher {
  /** From then on, no change goes unnoticed. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Calls back with each path below `source` that may have changed. */
export function watchFolder(
  source: string,
  touch: (key: Key) => void,
  warn: (message: string) => void,
): Watcher {
  const notice = (path: string): void => {
    const parts = relative(source, path).split(sep);
    if (parts[0] === '..') return;
    const key = toKey(parts.join('/'));
    // A name that is not UTF-8 arrives mangled. Its folder's run finds the real one.
    touch(parts.at(-1)!.includes('\ufffd') ? parentOf(key) : key);
  };
  // `atomic` would hide editors' backup files, which are files like any other.
  const watcher = watch(source, { ignoreInitial: true, followSymlinks: false, atomic: false });
  watcher.on('all', (_event, path) => notice(path));
  // chokidar drops a change that comes soon after another, or that keeps the modification time.
  watcher.on('raw', (_event, name, details) => {
    const { watchedPath } = details as { watchedPath?: string };
    if (!watchedPath) return;
    notice(name && name !== basename(watchedPath) ? join(watchedPath, name) : watchedPath);
  });
  watcher.on('error', (error) => warn(`Cannot watch: ${(error as Error).message}`));
  const ready = new Promise<void>((resolve) => watcher.once('ready', resolve));
  return { ready, close: () => watcher.close() };
}
