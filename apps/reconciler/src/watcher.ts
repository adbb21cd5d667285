import { isUtf8 } from 'node:buffer';
import { basename, join, relative, sep } from 'node:path';
import { type ChokidarOptions, type FSWatcher, watch } from 'chokidar';
import { type Key, parentOf, Tree, toKey, toText } from './tree.ts';

const OPTIONS: ChokidarOptions = {
  depth: 0,
  ignoreInitial: true,
  followSymlinks: false,
  // It would hide names like those of editors' backups.
  atomic: false,
  // A folder's raw events cover its files. chokidar shares watches by path, so a watch on a file
  // would be handed on, deaf, to a folder that takes its name.
  ignored: (_path, stats) => stats !== undefined && !stats.isDirectory(),
};

/**
 * Watches each folder by itself, and afresh at each of its runs. One recursive watcher would go
 * deaf to a folder that is swapped for another of the same name.
 */
export class Watcher {
  readonly #source: Tree;
  readonly #touch: (key: Key) => void;
  readonly #warn: (message: string) => void;
  readonly #folders = new Map<Key, FSWatcher>();

  constructor(source: string, touch: (key: Key) => void, warn: (message: string) => void) {
    this.#source = new Tree(source);
    this.#touch = touch;
    this.#warn = warn;
  }

  /** If the key is a folder, resolves once no change directly inside it can go unnoticed. */
  async follow(key: Key): Promise<void> {
    const old = this.#folders.get(key);
    this.#folders.delete(key);
    await old?.close();
    // chokidar takes paths as text.
    const isText = isUtf8(Buffer.from(key, 'latin1'));
    if (isText && this.#source.stat(key)?.isDirectory()) return this.#watch(key);
    if (!old) return;
    // The folders inside it went too, and have had no event.
    for (const inner of this.#folders.keys()) if (parentOf(inner) === key) this.#touch(inner);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#folders.values()].map((watcher) => watcher.close()));
  }

  #watch(key: Key): Promise<void> {
    const folder = join(this.#source.root, toText(key));
    const watcher = watch(folder, OPTIONS);
    this.#folders.set(key, watcher);
    watcher.on('all', (_event, path) => this.#notice(path));
    watcher.on('raw', (_event, name, details) => {
      if ((details as { watchedPath?: string }).watchedPath !== folder) return;
      // An event for the folder itself bears its name.
      this.#notice(name && name !== basename(folder) ? join(folder, name) : folder);
    });
    watcher.on('error', (error) => this.#warn(`Cannot watch: ${(error as Error).message}`));
    return new Promise((resolve) => watcher.once('ready', resolve));
  }

  #notice(path: string): void {
    const parts = relative(this.#source.root, path).split(sep);
    if (parts[0] === '..') return;
    // A name that is not UTF-8 arrives mangled. Its folder's run finds the real one.
    const mangled = parts.findIndex((part) => part.includes('\ufffd'));
    this.#touch(toKey((mangled < 0 ? parts : parts.slice(0, mangled)).join('/')));
  }
}
