import { createRequire } from 'node:module';

/** A prepared statement of `node:sqlite`, better-sqlite3 or `bun:sqlite`. */
export interface SqliteStatement {
  run(...parameters: unknown[]): { changes: number | bigint };
  get(...parameters: unknown[]): unknown;
  all(...parameters: unknown[]): unknown[];
}

/** An open `DatabaseSync` of `node:sqlite`, or `Database` of better-sqlite3 or `bun:sqlite`. */
export interface SqliteDatabase {
  prepare(sql: string): SqliteStatement;
  exec(sql: string): unknown;
  close(): unknown;
}

/** The class `DatabaseSync` of `node:sqlite`, or `Database` of better-sqlite3. */
export type SqliteDriver = new (path: string) => SqliteDatabase;

const CREATE = 'Cannot create SqliteWorkQueue';

export function nodeSqlite(): SqliteDriver | undefined {
  const module = process.getBuiltinModule?.('node:sqlite');
  return (module as { DatabaseSync: SqliteDriver } | undefined)?.DatabaseSync;
}

function requireBetterSqlite(): SqliteDriver {
  try {
    // A CommonJS bundle has no `import.meta.url`.
    return createRequire(import.meta.url ?? __filename)('better-sqlite3') as SqliteDriver;
  } catch (cause) {
    const { code, message } = cause as { code?: string; message: string };
    const advice = `Run npm install better-sqlite3@12${nodeSqlite() ? '' : ', or use Node 22.13 or later'}`;
    throw new Error(
      code === 'MODULE_NOT_FOUND' && message.includes("'better-sqlite3'")
        ? `${CREATE}: better-sqlite3 was not found. ${advice}. In a bundle, import it and pass it as driver`
        : `${CREATE}: better-sqlite3 did not load: ${message}`,
      { cause },
    );
  }
}

export function loadDriver(driver?: 'node:sqlite' | 'better-sqlite3' | SqliteDriver): SqliteDriver {
  if (typeof driver === 'function') return driver;
  if (driver === 'better-sqlite3') return requireBetterSqlite();
  const builtIn = nodeSqlite();
  if (builtIn) return builtIn;
  if (driver === undefined) return requireBetterSqlite();
  throw new Error(`${CREATE}: this runtime has no node:sqlite. Use Node 22.13 or later`);
}

export function isBetterSqlite(driver: SqliteDriver): boolean {
  return typeof driver.prototype?.pragma === 'function';
}

/** The connection never waits for a lock: SQLite's own waiting blocks the thread. */
export function openFile(path: string, driver = loadDriver(), readOnly = false): SqliteDatabase {
  const option = isBetterSqlite(driver) ? { readonly: true } : { readOnly: true };
  try {
    const database: SqliteDatabase = Reflect.construct(driver, readOnly ? [path, option] : [path]);
    database.exec('PRAGMA busy_timeout = 0');
    return database;
  } catch (cause) {
    throw new Error(`Cannot open ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** The database's file, with links resolved. Empty if it is in memory. */
export function fileOf(database: SqliteDatabase): string {
  const [main] = prepare(database, 'PRAGMA database_list').all() as [{ file: string | null }];
  return main.file ?? '';
}

/**
 * Prepares a statement whose integers are numbers, whatever the database's default, and whose `get`
 * gives `undefined` for no row, where `bun:sqlite` gives `null`.
 */
export function prepare(database: SqliteDatabase, sql: string): SqliteStatement {
  const statement: SqliteStatement & {
    safeIntegers?(on: boolean): unknown;
    setReadBigInts?(on: boolean): unknown;
    setReturnArrays?(on: boolean): unknown;
  } = database.prepare(sql);
  statement.safeIntegers?.(false);
  statement.setReadBigInts?.(false);
  statement.setReturnArrays?.(false);
  return {
    run: (...parameters) => statement.run(...parameters),
    get: (...parameters) => statement.get(...parameters) ?? undefined,
    all: (...parameters) => statement.all(...parameters),
  };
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

/** For a hindrance that may pass, and is waited out like another connection's lock. */
export function busyError(message: string): Error {
  return Object.assign(new Error(message), { code: 'SQLITE_BUSY' });
}
