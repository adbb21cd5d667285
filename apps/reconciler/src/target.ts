import { randomBytes } from 'node:crypto';
import { createWriteStream, mkdirSync, openSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { readStamp, type Stamp, stamped } from './stamp.ts';
import { childOf, foldersAbove, type Key, parentOf, Tree, toText, unlessAbsent } from './tree.ts';

export interface Original {
  readonly stamp: Stamp;
  readonly mode: number;
  read(): Readable;
  folderMode(folder: Key): number;
}

const SUFFIX = '.gz';
const TEMPORARY = /^\.keyq-reconciler-[0-9a-f]{32}\.tmp$/;

/**
 * The folder of copies. Each check and the change that rests on it are one synchronous step, so no
 * other worker can come between them.
 */
export class Target {
  readonly #tree: Tree;
  /** The temporary files that are being written. Any other was left by a process that died. */
  readonly #writing = new Set<Key>();

  constructor(root: string) {
    this.#tree = new Tree(root);
  }

  /** The stamp of the key's copy. Undefined if there is none, or a foreign file is in its place. */
  stampOf(key: Key): Stamp | undefined {
    try {
      if (!this.#tree.stat(key + SUFFIX)?.isFile()) return undefined;
      return readStamp(this.#tree.pathOf(key + SUFFIX), key);
    } catch (error) {
      // Every copy is readable by its maker, and has a name that fits.
      const { code } = error as NodeJS.ErrnoException;
      return code === 'EACCES' || code === 'ENAMETOOLONG' ? undefined : unlessAbsent(error);
    }
  }

  /** The keys that may have copies in or below a folder. Also clears it of dead temporary files. */
  async cleanAndList(folder: Key): Promise<Key[]> {
    const entries = await this.#tree.list(folder).catch((error: NodeJS.ErrnoException) => {
      // A foreign folder, such as lost+found.
      if (error.code === 'EACCES' && folder) return [];
      throw error;
    });
    const keys: Key[] = [];
    for (const { name, isFolder } of entries) {
      const key = childOf(folder, name);
      if (isFolder) keys.push(key);
      else if (TEMPORARY.test(name) && !this.#writing.has(key)) this.#unlink(key);
      // Without its suffix, a name of only dots would mean this folder or its parent.
      else if (/\.gz$/.test(name) && !/^\.{1,3}gz$/.test(name))
        keys.push(key.slice(0, -SUFFIX.length));
    }
    return keys;
  }

  /** Replaces the key's copy in one step, or throws and leaves it as it was. */
  async write(key: Key, original: Original, signal: AbortSignal): Promise<void> {
    this.#checkFree(key);
    this.#makeFolders(key, original);
    const name = `.keyq-reconciler-${randomBytes(16).toString('hex')}.tmp`;
    const temporary = childOf(parentOf(key), name);
    const path = this.#tree.pathOf(temporary);
    const fd = openSync(path, 'wx', (original.mode & 0o666) | 0o600);
    this.#writing.add(temporary);
    try {
      await pipeline(
        original.read(),
        createGzip(),
        (gzip: AsyncIterable<Buffer>) => stamped(gzip, key, original.stamp),
        createWriteStream(path, { fd, flush: true }),
        { signal },
      );
      signal.throwIfAborted();
      this.#checkFree(key);
      renameSync(path, this.#tree.pathOf(key + SUFFIX));
    } catch (error) {
      this.#unlink(temporary);
      throw error;
    } finally {
      this.#writing.delete(temporary);
    }
  }

  /** Removes a copy whose stamp has just been read. */
  remove(key: Key): void {
    this.#unlink(key + SUFFIX);
  }

  #checkFree(key: Key): void {
    if (this.#tree.stat(key + SUFFIX) && !this.stampOf(key)) {
      throw new Error(`${toText(key + SUFFIX)} is in TARGET already, and is not a copy made here`);
    }
  }

  #makeFolders(key: Key, original: Original): void {
    if (!this.#tree.stat('')) mkdirSync(this.#tree.root, { recursive: true });
    for (const folder of foldersAbove(key)) {
      const found = this.#tree.stat(folder);
      if (found?.isDirectory()) continue;
      if (found) throw new Error(`${toText(folder)} is in TARGET already, and is not a folder`);
      mkdirSync(this.#tree.pathOf(folder), (original.folderMode(folder) & 0o777) | 0o700);
    }
  }

  /** Removes a file, and the folders that this leaves empty. */
  #unlink(file: Key): void {
    try {
      unlinkSync(this.#tree.pathOf(file));
    } catch (error) {
      unlessAbsent(error);
      return;
    }
    try {
      for (const folder of foldersAbove(file).reverse()) rmdirSync(this.#tree.pathOf(folder));
    } catch {
      // It holds something else, and so do those above it.
    }
  }
}
