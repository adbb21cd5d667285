// What SQLite takes on trust: that the files it has open still have their names, and that the process
// still has its locks on them. POSIX drops all of a process's locks on a file when any code in it
// closes that file. The next connection to close then takes itself for the last, and removes the log.

import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { warnOnce } from '@keyq/async/internal';

/** Tells a file from every other, for as long as it is open or has a name. */
export type FileId = string;

export function idOfPath(path: string): FileId | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}

export function descriptorState(descriptor: number): { id: FileId; removed: boolean } {
  const { dev, ino, nlink } = fstatSync(descriptor, { bigint: true });
  return { id: `${dev}:${ino}`, removed: nlink === 0n };
}

/** This process's descriptors of these files. None where the system does not list them. */
function descriptorsOf(ids: readonly (FileId | undefined)[]) {
  const found: { descriptor: number; id: FileId; removed: boolean }[] = [];
  let names: string[];
  try {
    names = readdirSync('/dev/fd');
  } catch {
    return found;
  }
  for (const descriptor of names.map(Number)) {
    try {
      const state = descriptorState(descriptor);
      if (ids.includes(state.id)) found.push({ descriptor, ...state });
    } catch {
      // It has been closed since, as the listing's own has.
    }
  }
  return found;
}

/** Does this process still have one of these files open, though it has been removed? */
export function holdsRemoved(ids: readonly (FileId | undefined)[]): boolean {
  return descriptorsOf(ids).some(({ removed }) => removed);
}

const buffer = /* @__PURE__ */ Buffer.alloc(512);

function showsLock(info: number): boolean {
  try {
    const length = readSync(info, buffer, 0, buffer.length, 0);
    return buffer.toString('latin1', 0, length).includes('\nlock:');
  } catch {
    return false;
  }
}

/** Opens the entry in which Linux shows this process's lock on the file, if there is one. */
function openLockInfo(id: FileId | undefined): number | undefined {
  if (process.platform !== 'linux') return undefined;
  for (const { descriptor } of descriptorsOf([id])) {
    try {
      const info = openSync(`/proc/self/fdinfo/${descriptor}`, 'r');
      if (showsLock(info)) return info;
      closeSync(info);
    } catch {
      // Without /proc, the names alone are checked.
    }
  }
  return undefined;
}

/** The log, index and locks of a database that has just been opened in WAL mode. */
export class FileGuard {
  readonly log: FileId | undefined;
  readonly index: FileId | undefined;
  readonly #file: string;
  readonly #fileLock: number | undefined;
  readonly #indexLock: number | undefined;

  constructor(file: string) {
    this.#file = file;
    this.log = idOfPath(`${file}-wal`);
    this.index = idOfPath(`${file}-shm`);
    this.#fileLock = openLockInfo(idOfPath(file));
    this.#indexLock = openLockInfo(this.index);
  }

  hasLog(): boolean {
    return idOfPath(`${this.#file}-wal`) === this.log;
  }

  /** True also where locks cannot be seen. */
  hasFileLock(): boolean {
    return this.#fileLock === undefined || showsLock(this.#fileLock);
  }

  /** Will a commit that has been made be kept? While the lock lasts, no connection removes the log. */
  keepsCommits(): boolean {
    return this.hasFileLock() && this.hasLog();
  }

  /** Is it also safe to begin one? Without the shared index, two writers would not see each other. */
  isIntact(): boolean {
    if (this.#indexLock !== undefined && !showsLock(this.#indexLock)) return false;
    return this.keepsCommits() && idOfPath(`${this.#file}-shm`) === this.index;
  }

  close(): void {
    for (const info of [this.#fileLock, this.#indexLock]) if (info !== undefined) closeSync(info);
  }
}

export function warnOfDisturbance(file: string): void {
  warnOnce(
    'KEYQ_SQLITE_FILE_DISTURBED',
    `The log of ${file}, or this process's lock on it, was removed while the database was open. ` +
      'That happens when the process also opens it with another SQLite library or with fs, and can ' +
      'corrupt it. Use one driver for it (see the driver option), and copy it with queue.backup().',
  );
}
