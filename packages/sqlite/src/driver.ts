import { createRequire } from 'node:module';
import type { SqliteDatabase } from './database.ts';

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
