import type { SqliteDatabase } from './database.ts';
import upgradeSql from './sql/upgrade.sql';

/**
 * Brings the tables to format 1.1. To call inside a write transaction.
 * It is left to the first write, so that opening a queue needs no lock.
 */
export function upgrade(database: SqliteDatabase): void {
  const query = "SELECT 1 FROM pragma_table_info('keyq_format') WHERE name = 'minor'";
  if (database.prepare(query).all().length === 0) database.exec(upgradeSql);
}
