import { createRequire } from 'node:module';

/** A prepared statement of `node:sqlite` or better-sqlite3. */
export interface SqliteStatement {
  run(...parameters: unknown[]): { changes: number | bigint };
  get(...parameters: unknown[]): unknown;
  all(...parameters: unknown[]): unknown[];
}

/** An open `DatabaseSync` of `node:sqlite`, or `Database` of better-sqlite3. */
export interface SqliteDatabase {
  prepare(sql: string): SqliteStatement;
  exec(sql: string): unknown;
  close(): unknown;
}

type Driver = new (path: string, options: object) => SqliteDatabase;

/** With its name for the option that forbids writing. */
function loadDriver(): [Driver, string] {
  const builtIn = process.getBuiltinModule?.('node:sqlite') as { DatabaseSync: Driver } | undefined;
  if (builtIn) return [builtIn.DatabaseSync, 'readOnly'];
  try {
    return [createRequire(import.meta.url)('better-sqlite3') as Driver, 'readonly'];
  } catch (cause) {
    throw new Error(
      'Cannot create SqliteWorkQueue: this runtime has no node:sqlite, and better-sqlite3 did not ' +
        'load. Use Node 22.13 or later, or run: npm install better-sqlite3@12',
      { cause },
    );
  }
}

export function openFile(path: string, readOnly = false): SqliteDatabase {
  const [Database, option] = loadDriver();
  try {
    return new Database(path, { [option]: readOnly });
  } catch (cause) {
    throw new Error(`Cannot open ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Prepares a statement whose integers are numbers, whatever the database's default. */
export function prepare(database: SqliteDatabase, sql: string): SqliteStatement {
  const statement: SqliteStatement & {
    safeIntegers?(on: boolean): unknown;
    setReadBigInts?(on: boolean): unknown;
    setReturnArrays?(on: boolean): unknown;
  } = database.prepare(sql);
  statement.safeIntegers?.(false);
  statement.setReadBigInts?.(false);
  statement.setReturnArrays?.(false);
  return statement;
}

export function isInTransaction(database: SqliteDatabase): boolean {
  const flags = database as { inTransaction?: boolean; isTransaction?: boolean };
  const known = flags.inTransaction ?? flags.isTransaction;
  if (known !== undefined) return known;
  // Before Node 22.16, `node:sqlite` tells only by refusing a second transaction.
  try {
    database.exec('BEGIN; COMMIT');
    return false;
  } catch (error) {
    if (String(error).includes('within a transaction')) return true;
    throw error;
  }
}

const RESULT_CODES = { BUSY: 5, NOTADB: 26 };

/** Is this an error from SQLite with that primary result code? Each driver reports it its own way. */
export function hasCode(error: unknown, name: keyof typeof RESULT_CODES): boolean {
  const { code, errcode } = Object(error) as { code?: unknown; errcode?: number };
  return String(code).startsWith(`SQLITE_${name}`) || (errcode ?? 0) % 256 === RESULT_CODES[name];
}
