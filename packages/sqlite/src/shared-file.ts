import { closeSync, openSync, statSync } from 'node:fs';
import { prepare, type SqliteDatabase } from './database.ts';
import { openFile, type SqliteDriver } from './driver.ts';
import { busyError, FileLostError } from './errors.ts';
import {
  descriptorState,
  FileGuard,
  type FileId,
  holdsRemoved,
  idOfPath,
  warnOfDisturbance,
} from './file-guard.ts';

/** A queue's connection to the file. */
interface Member {
  connect(): unknown;
  disconnect(): void;
}

const openFiles = /* @__PURE__ */ new Map<FileId | undefined, SharedFile>();

/**
 * A file and this thread's queues on it. SQLite shares one index of the log and one set of locks among
 * a process's connections. So when those are lost, all must close before any opens the file again.
 */
export class SharedFile {
  readonly file: string;
  readonly #id: FileId | undefined;
  readonly #driver: SqliteDriver;
  /** Each queue, with its connection if that is open. */
  readonly #members = new Map<Member, SqliteDatabase | undefined>();
  /** Set while any connection is open. */
  #guard: FileGuard | undefined;
  /** The last log and index, until it is known that no connection in the process still uses them. */
  #retired: (FileId | undefined)[] = [];

  constructor(file: string, driver: SqliteDriver) {
    this.file = file;
    this.#id = idOfPath(file);
    this.#driver = driver;
    openFiles.set(this.#id, this);
  }

  static at(path: string): SharedFile | undefined {
    try {
      const id = idOfPath(path);
      const shared = openFiles.get(id);
      // With no connection open, the file may have been removed, and its id given to another.
      return shared && (shared.#guard || idOfPath(shared.file) === id) ? shared : undefined;
    } catch {
      // Opening it will say what is wrong with the path.
      return undefined;
    }
  }

  /** Throws unless another queue may open the file now. */
  admit(driver: SqliteDriver): void {
    if (driver !== this.#driver) {
      throw new Error(
        `Cannot open ${this.file}: another queue has it open with another driver, and two ` +
          "drivers in one process do not see each other's locks",
      );
    }
    this.checkBefore();
  }

  add(member: Member, database: SqliteDatabase): void {
    this.#members.set(member, database);
    this.#guard ??= new FileGuard(this.file);
  }

  /** Before the member closes its connection, which must not be one that has lost its log. */
  remove(member: Member): void {
    if (!this.#members.has(member)) return;
    try {
      this.checkBefore();
    } catch {
      // Closing never fails. If the log could not be saved, SQLite tries once more as it closes.
    }
    this.#members.delete(member);
    if (![...this.#members.values()].some(Boolean)) this.#dropGuard();
    if (this.#members.size === 0 && openFiles.get(this.#id) === this) openFiles.delete(this.#id);
  }

  /** Closes every connection if they are no longer safe. Throws if new ones would not be either. */
  checkBefore(): void {
    if (idOfPath(this.file) !== this.#id) {
      throw new FileLostError(
        `Cannot use ${this.file}: it was removed or replaced while its queue was open`,
      );
    }
    if (this.#guard && !this.#guard.isIntact()) {
      warnOfDisturbance(this.file);
      if (this.#isLogUnsaved()) this.#saveLog();
      this.#disconnectAll();
    }
    if (this.#retired.length > 0 && holdsRemoved(this.#retired)) {
      throw busyError(
        `Cannot use ${this.file}: its log was removed, and another connection in this process ` +
          'still has that open. Close that connection',
      );
    }
    this.#retired = [];
  }

  /** Throws unless what the member has just committed is kept. Never `SQLITE_BUSY`, which is retried. */
  checkAfter(member: Member): void {
    const guard = this.#guard;
    if (!guard || guard.keepsCommits()) return;
    warnOfDisturbance(this.file);
    const message = `The log of ${this.file} was removed during a call, which may not be stored`;
    let kept: boolean;
    try {
      kept = this.#keepCommit(guard, member);
    } catch (cause) {
      throw new FileLostError(message, { cause });
    }
    if (!kept) throw new FileLostError(message);
  }

  #keepCommit(guard: FileGuard, member: Member): boolean {
    if (guard.hasLog()) {
      // Only the lock went. A connection that is closing may have copied the log before the commit,
      // and be about to remove it. It has not, if the log is still there once the lock is back.
      const log = openSync(`${this.file}-wal`, 'r');
      try {
        this.#disconnectAll();
        member.connect();
        const { id, removed } = descriptorState(log);
        return id === guard.log && !removed;
      } finally {
        closeSync(log);
      }
    }
    // Without the lock, it was a connection that removed the log, having saved all earlier commits.
    const save = guard.hasFileLock() && this.#isLogUnsaved();
    if (save) this.#saveLog();
    this.#disconnectAll();
    return save;
  }

  /** Once another log has been begun, the old one no longer fits the file, and must stay out of it. */
  #isLogUnsaved(): boolean {
    if (this.#guard?.hasLog()) return false;
    return !statSync(`${this.file}-wal`, { throwIfNoEntry: false })?.size;
  }

  /** Copies into the file what the removed log alone holds. SQLite still has that open. */
  #saveLog(): void {
    const database = [...this.#members.values()].find(Boolean)!;
    const { busy } = prepare(database, 'PRAGMA wal_checkpoint(TRUNCATE)').get() as { busy: number };
    if (busy) throw busyError(`Cannot save the removed log of ${this.file}: database is locked`);
  }

  /**
   * The last connection to close copies its log into the file, and removes whichever log has the
   * name, even another's. A read-only one does neither, so one is opened to be the last.
   */
  #disconnectAll(): void {
    const last = openFile(this.file, this.#driver, true);
    try {
      last.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA schema_version');
    } catch {
      // In that mode it keeps its shared lock, and fails before it reads the old index. That is
      // mapped into memory, and to read it while another process truncates it would end this one.
    }
    for (const member of this.#members.keys()) {
      member.disconnect();
      this.#members.set(member, undefined);
    }
    last.close();
    this.#retired = [this.#guard?.log, this.#guard?.index];
    this.#dropGuard();
  }

  #dropGuard(): void {
    this.#guard?.close();
    this.#guard = undefined;
  }
}
