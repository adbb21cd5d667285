import { existsSync, statSync } from 'node:fs';
import { FormatError } from '@keyq/durable';
import type { SqliteDatabase } from './database.ts';
import { openFile, type SqliteDriver } from './driver.ts';
import { hasCode } from './errors.ts';
import schema from './sql/schema.sql';
import { statements } from './statements.ts';
import { atomically } from './transactions.ts';

const FORMAT = 1;

/** What a log that has grown is cut back to: twice the size at which SQLite starts it over. */
const LOG_SIZE_LIMIT = 8 * 2 ** 20;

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

/** Only reads. The number of the queue with this name, if there is one. */
export function findQueue(database: SqliteDatabase, name: string): number | undefined {
  if (!checkFormat(database)) return undefined;
  const row = statements(database)('findQueue').get(JSON.stringify(name));
  return (row as { queue: number } | undefined)?.queue;
}

/** Makes the tables and the queue, if they are missing, and returns the queue's number. */
export function addQueue(database: SqliteDatabase, name: string): number {
  const add = (): number => {
    if (!checkFormat(database)) database.exec(schema);
    statements(database)('addQueue').run(JSON.stringify(name));
    return findQueue(database, name)!;
  };
  try {
    return atomically(database, add);
  } catch (error) {
    // Inside a transaction, `atomically` takes the lock by way of a table.
    if (!String(error).includes('no such table: keyq_format')) throw error;
    database.exec(schema);
    return atomically(database, add);
  }
}

export interface FileOptions {
  readonly path: string;
  readonly driver: SqliteDriver;
  readonly synchronous: 'normal' | 'full';
}

function notSqlite(path: string, options?: ErrorOptions): FormatError {
  return new FormatError(`Cannot open ${path}: it is not an SQLite file`, options);
}

/** Refuses the files that SQLite would change if it opened them for writing, even just to look. */
function checkBeforeOpening(path: string, driver: SqliteDriver): void {
  if (!existsSync(path)) return;
  // SQLite takes a file of one byte for an empty one.
  if (statSync(path).size === 1) throw notSqlite(path);
  // The last connection to close moves the log into the file, unless it is read-only.
  if (!existsSync(`${path}-wal`)) return;
  const database = openFile(path, driver, true);
  try {
    checkFormat(database, path);
  } catch (error) {
    // The real opening meets any other error again, unless it came of being read-only.
    if (error instanceof FormatError || hasCode(error, 'BUSY')) throw error;
  } finally {
    database.close();
  }
}

/** Opens a file of keyq's own. Throws `SQLITE_BUSY` at once if that needs a lock that is taken. */
export function openOwnFile({ path, driver, synchronous }: FileOptions): SqliteDatabase {
  checkBeforeOpening(path, driver);
  const database = openFile(path, driver);
  try {
    checkFormat(database, path);
    database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${synchronous};
      PRAGMA journal_size_limit = ${LOG_SIZE_LIMIT}`);
    if (synchronous === 'full') database.exec('PRAGMA fullfsync = ON');
    // The first read in WAL mode makes the log, and takes the locks that keep it.
    checkFormat(database, path);
    return database;
  } catch (error) {
    database.close();
    throw hasCode(error, 'NOTADB') ? notSqlite(path, { cause: error }) : error;
  }
}
