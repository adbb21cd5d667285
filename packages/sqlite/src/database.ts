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
