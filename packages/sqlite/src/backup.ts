import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Connection } from './connection.ts';
import { fileOf, prepare, type SqliteDatabase } from './database.ts';
import { isBetterSqlite, nodeSqlite, openFile, type SqliteDriver } from './driver.ts';
import { idOfPath } from './file-guard.ts';
import { type Schedule, Scheduler } from './scheduler.ts';

interface BetterSqliteDatabase extends SqliteDatabase {
  backup(
    path: string,
    options: { progress(state: { remainingPages: number }): number },
  ): Promise<unknown>;
}

/** One backup, into an empty file that is open as `handle`. */
interface Copy {
  readonly from: string;
  readonly to: string;
  readonly handle: FileHandle;
  readonly busyTimeout: number;
}

const PAGES_PER_STEP = 256;

/** The class of a better-sqlite3 connection's native part, which tells one build from another. */
function addonOf(database: object): unknown {
  const symbols = Object.getOwnPropertySymbols(database);
  return symbols.map((symbol) => Reflect.get(database, symbol)?.constructor)[0];
}

/** Refuses a database whose class opens files with another copy of SQLite than its own. */
function checkSameAddon(database: SqliteDatabase, driver: SqliteDriver): void {
  const probe = new driver(':memory:');
  const same = addonOf(probe) === addonOf(database);
  probe.close();
  if (!same) throw new Error('the database has a nativeBinding of its own. Use its backup method');
}

/** A few pages in each turn of the event loop. */
async function copyInSteps(
  driver: SqliteDriver,
  { from, to, handle, busyTimeout }: Copy,
): Promise<void> {
  const source = openFile(from, driver, true) as BetterSqliteDatabase;
  let sync: 'due' | 'begun' | 'over' = 'due';
  try {
    // Outside a transaction, each write by another connection would start the backup over.
    source.exec('BEGIN');
    const { schedule } = new Scheduler(
      { run: (work) => work(), inTransaction: () => false },
      busyTimeout,
    );
    await schedule(() => source.exec('SELECT count(*) FROM sqlite_schema'));
    await source.backup(to, {
      progress({ remainingPages }) {
        if (remainingPages > PAGES_PER_STEP || sync === 'over') return PAGES_PER_STEP;
        // The last step syncs the file in this thread, so the bulk is synced in another first.
        if (sync === 'due') {
          sync = 'begun';
          void Promise.allSettled([handle.datasync()]).then(() => {
            sync = 'over';
          });
        }
        return 0;
      },
    });
  } finally {
    source.close();
  }
  // Or each reader of the backup would leave a log beside it.
  const copy = openFile(to, driver);
  try {
    copy.exec('PRAGMA journal_mode = DELETE');
  } finally {
    copy.close();
  }
}

/** The program of the thread. It is text, so that it needs no file of its own in a bundle. */
const VACUUM_INTO = `
  const { bun, from, to, busyTimeout } = process.getBuiltinModule('node:worker_threads').workerData;
  const database = bun
    ? new (require('bun:sqlite').Database)(from, { readonly: true })
    : new (process.getBuiltinModule('node:sqlite').DatabaseSync)(from, { readOnly: true });
  try {
    database.exec('PRAGMA busy_timeout = ' + busyTimeout);
    database.prepare('VACUUM INTO ?').run(to);
  } finally {
    database.close();
  }`;

/** For the drivers that are part of the runtime, of which any thread gets the same copy. */
async function copyInThread(bun: boolean, { from, to, busyTimeout }: Copy): Promise<void> {
  const workerData = { bun, from, to, busyTimeout: Math.min(Math.ceil(busyTimeout), 2 ** 31 - 1) };
  const worker = new Worker(VACUUM_INTO, { eval: true, workerData, execArgv: ['--no-warnings'] });
  const [code] = await once(worker, 'exit');
  if (code !== 0) throw new Error(`its thread ended with code ${code}`);
}

function copyFile(database: SqliteDatabase, copy: Copy): Promise<void> {
  const driver = database.constructor as SqliteDriver;
  if (isBetterSqlite(driver)) {
    checkSameAddon(database, driver);
    return copyInSteps(driver, copy);
  }
  const builtIn = nodeSqlite();
  if (builtIn && database instanceof builtIn) return copyInThread(false, copy);
  if (process.versions.bun) return copyInThread(true, copy);
  throw new Error('the database is not of node:sqlite, better-sqlite3 or bun:sqlite');
}

function checkTarget(target: string, file: string): void {
  const id = idOfPath(target);
  const suffixes = file ? ['', '-wal', '-shm'] : [];
  if (id && suffixes.some((suffix) => idOfPath(file + suffix) === id)) {
    throw new Error("it is one of the queue's own files");
  }
  // SQLite would apply that log to the backup.
  const log = ['-wal', '-journal'].map((suffix) => target + suffix).find(existsSync);
  if (log) throw new Error(`it is a database that is open or was left in a crash: ${log} exists`);
}

/** Makes a rename in the folder survive a power cut, where the system can. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Writes a snapshot of the whole database under a temporary name, and renames it when it is whole. */
export async function backUp(
  connection: Connection,
  schedule: Schedule,
  busyTimeout: number,
  path: string,
): Promise<void> {
  const target = resolve(path);
  const to = `${target}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const [database, from] = await schedule(() =>
      connection.run(({ database, sql }) => {
        sql('version').get();
        return [database, fileOf(database)] as const;
      }),
    );
    checkTarget(target, from);
    const handle = await open(to, 'wx', from ? (statSync(from).mode & 0o666) | 0o600 : 0o666);
    try {
      if (from) await copyFile(database, { from, to, handle, busyTimeout });
      else await schedule(() => prepare(database, 'VACUUM INTO ?').run(to));
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(to, target);
    await syncFolder(dirname(target));
  } catch (cause) {
    await Promise.allSettled([to, `${to}-journal`].map((file) => rm(file)));
    throw new Error(`Cannot back up to ${path}: ${(cause as Error).message}`, { cause });
  }
}
