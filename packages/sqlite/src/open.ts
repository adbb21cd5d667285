import { existsSync, statSync } from 'node:fs';
import { FormatError } from '@keyq/durable';
import { hasCode, isInTransaction, openFile, type SqliteDatabase } from './driver.ts';
import schema from './sql/schema.sql';
import { statements } from './statements.ts';
import { atomically } from './transactions.ts';

const FORMAT = 1;

/** Only reads. True if keyq's tables are there. `path` is given if the file must be keyq's own. */
function checkFormat(database: SqliteDatabase, path?: string): boolean {
  const sql = statements(database);
  const subject = `Cannot open ${path ?? 'the database'}`;
  const { ours, used } = sql('findTables').get() as { ours: number; used: number };
  if (!ours && used && path !== undefined) {
    throw new FormatError(
      `${subject}: it is another program's database. To share one, open it and pass it as database`,
    );
  }
  if (!ours) return false;
  const { version } = (sql('version').get() ?? {}) as { version?: number };
  if (version === FORMAT) return true;
  throw new FormatError(`${subject}: it has format ${version}, and this keyq reads ${FORMAT}`);
}

/** The number of the queue with this name. The tables and the queue are made if need be. */
export function openQueue(database: SqliteDatabase, name: string): number {
  const sql = statements(database);
  const stored = JSON.stringify(name);
  const find = (): number | undefined =>
    (sql('findQueue').get(stored) as { queue: number } | undefined)?.queue;
  const found = checkFormat(database) ? find() : undefined;
  if (found !== undefined) return found;
  if (isInTransaction(database)) {
    throw new Error('Cannot create a new queue inside a transaction: a rollback would remove it');
  }
  return atomically(database, () => {
    if (!checkFormat(database)) database.exec(schema);
    sql('addQueue').run(stored);
    return find()!;
  });
}

export interface FileOptions {
  readonly path: string;
  readonly synchronous: 'normal' | 'full';
  readonly busyTimeout: number;
}

function notSqlite(path: string, options?: ErrorOptions): FormatError {
  return new FormatError(`Cannot open ${path}: it is not an SQLite file`, options);
}

/** Refuses the files that SQLite would change if it opened them for writing, even just to look. */
function checkBeforeOpening(path: string): void {
  if (!existsSync(path)) return;
  // SQLite takes a file of one byte for an empty one.
  if (statSync(path).size === 1) throw notSqlite(path);
  // The last connection to close moves the log into the file, unless it is read-only.
  if (!existsSync(`${path}-wal`)) return;
  const database = openFile(path, true);
  try {
    checkFormat(database, path);
  } catch (error) {
    // The real opening meets any other error again, and knows which to wait out.
    if (error instanceof FormatError) throw error;
  } finally {
    database.close();
  }
}

/** Opens a file of keyq's own, and the named queue in it. */
export function openOwnFile(options: FileOptions, name: string): [SqliteDatabase, number] {
  const { path, synchronous, busyTimeout } = options;
  checkBeforeOpening(path);
  const database = openFile(path);
  const deadline = performance.now() + busyTimeout;
  // SQLite's own waiting blocks the thread, and does not cover the change to WAL.
  database.exec('PRAGMA busy_timeout = 0');
  for (;;) {
    try {
      checkFormat(database, path);
      database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${synchronous}`);
      if (synchronous === 'full') database.exec('PRAGMA fullfsync = ON');
      return [database, openQueue(database, name)];
    } catch (error) {
      if (!hasCode(error, 'BUSY') || performance.now() >= deadline) {
        database.close();
        throw hasCode(error, 'NOTADB') ? notSqlite(path, { cause: error }) : error;
      }
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + 4 * Math.random());
  }
}
