import { type BigIntStats, lstatSync } from 'node:fs';
import { readdir } from 'node:fs/promises';

/**
 * A path below a root, joined by `/`, with one character per byte: a file name need not be valid
 * UTF-8. The root itself is `''`.
 */
export type Key = string;

export const toKey = (text: string): Key => Buffer.from(text).toString('latin1');

export const parentOf = (key: Key): Key => key.slice(0, Math.max(0, key.lastIndexOf('/')));

export const childOf = (key: Key, name: string): Key => (key ? `${key}/${name}` : name);

/** The folders on the way to a key, outermost first, without the root. */
export const foldersAbove = (key: Key): Key[] =>
  [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index));

/** A key as readable text. */
export const toText = (key: Key): string => Buffer.from(key, 'latin1').toString() || '.';

/** A folder and what is below it, in which no symbolic link is followed. */
export class Tree {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  pathOf(key: Key): Buffer {
    return Buffer.from(`${toKey(this.root)}/${key}`, 'latin1');
  }

  /** Undefined if nothing is there, or if the way there leads through anything but folders. */
  stat(key: Key): BigIntStats | undefined {
    const isReachable = foldersAbove(key).every((folder) => this.#lstat(folder)?.isDirectory());
    return isReachable ? this.#lstat(key) : undefined;
  }

  /** The entries of a folder. None if it is anything else. */
  async list(key: Key): Promise<{ name: string; isFolder: boolean }[]> {
    if (!this.stat(key)?.isDirectory()) return [];
    const options = { encoding: 'buffer', withFileTypes: true } as const;
    const entries = await readdir(this.pathOf(key), options).catch(unlessAbsent);
    return (entries ?? []).map((entry) => ({
      name: entry.name.toString('latin1'),
      isFolder: entry.isDirectory(),
    }));
  }

  #lstat(key: Key): BigIntStats | undefined {
    try {
      return lstatSync(this.pathOf(key), { bigint: true, throwIfNoEntry: false });
    } catch (error) {
      return unlessAbsent(error);
    }
  }
}

/** Throws an error again, unless it says that there is no such file. */
export function unlessAbsent(error: unknown): undefined {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (['ENOENT', 'ENOTDIR'].includes(code)) return undefined;
  throw error;
}
