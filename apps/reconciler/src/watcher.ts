import { isUtf8 } from 'node:buffer';
import { watch as watchNatively } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { type ChokidarOptions, watch } from 'chokidar';
import { childOf, type Key, parentOf, Tree, toKey, toText } from './tree.ts';

const OPTIONS: ChokidarOptions = {
  depth: 0,
  ignoreInitial: true,
  followSymlinks: false,
  // It would hide names like those of editors' backups.
  atomic: false,
  // A folder's raw events cover its files. chokidar shares watches by path, so a watch on a file
  // would be reused for a folder that takes its name, and give it no events.
  ignored: (_path, stats) => stats !== undefined && !stats.isDirectory(),
};

/**
 * Watches each folder by itself, and afresh at each of its runs. One recursive watcher would get
 * no events for a folder that is swapped for another of the same name.
 */
export class Watcher {
  readonly #source: Tree;
  readonly #enqueue: (key: Key) => void;
  readonly #warn: (message: string) => void;
  readonly #folders = new Map<Key, { close(): unknown }>();

  constructor(source: string, enqueue: (key: Key) => void, warn: (message: string) => void) {
    this.#source = new Tree(source);
    this.#enqueue = enqueue;
    this.#warn = warn;
  }

  /** If the key is a folder, resolves once no change directly inside it can go unnoticed. */
  async follow(key: Key): Promise<void> {
    const old = this.#folders.get(key);
    this.#folders.delete(key);
    await old?.close();
    if (this.#source.stat(key)?.isDirectory()) {
      // chokidar takes paths as text, and any backslash for a separator.
      const path = this.#source.pathOf(key);
      const isPlain = isUtf8(path) && (sep === '\\' || !path.includes('\\'));
      return isPlain ? this.#watch(key) : this.#watchBytes(key);
    }
    if (!old) return;
    // The folders inside it went too, and have had no event.
    for (const inner of this.#folders.keys()) if (parentOf(inner) === key) this.#enqueue(inner);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#folders.values()].map((watcher) => watcher.close()));
  }

  #watch(key: Key): Promise<void> {
    const folder = join(this.#source.root, toText(key));
    const watcher = watch(folder, OPTIONS);
    this.#folders.set(key, watcher);
    watcher.on('all', (_event, path) => this.#onEvent(path));
    watcher.on('raw', (_event, name, details) => {
      if ((details as { watchedPath?: string }).watchedPath !== folder) return;
      // An event for the folder itself bears its name.
      this.#onEvent(name && name !== basename(folder) ? join(folder, name) : folder);
    });
    watcher.on('error', (error) => this.#reportError(error));
    return new Promise((resolve) => watcher.once('ready', resolve));
  }

  #watchBytes(key: Key): void {
    try {
      const watcher = watchNatively(this.#source.pathOf(key), 'latin1', (_event, name) => {
        // An event for the folder itself bears its name, or none.
        const isInside = name && name !== basename(key || toKey(this.#source.root));
        this.#enqueue(isInside ? childOf(key, name) : key);
      });
      watcher.on('error', (error) => this.#reportError(error));
      this.#folders.set(key, watcher);
    } catch (error) {
      this.#reportError(error);
    }
  }

  #reportError(error: unknown): void {
    this.#warn(`Cannot watch: ${(error as Error).message}`);
  }

  #onEvent(path: string): void {
    const parts = relative(this.#source.root, path).split(sep);
    if (parts[0] === '..') return;
    // A name that is not UTF-8 arrives mangled. Its folder's run finds the real one.
    const mangled = parts.findIndex((part) => part.includes('\ufffd'));
    this.#enqueue(toKey((mangled < 0 ? parts : parts.slice(0, mangled)).join('/')));
  }
}
