import { prepare, type SqliteDatabase, type SqliteStatement } from './database.ts';
import end from './sql/end.sql';
import enqueue from './sql/enqueue.sql';
import failures from './sql/failures.sql';
import inspect from './sql/inspect.sql';
import list from './sql/list.sql';
import open from './sql/open.sql';
import push from './sql/push.sql';
import remove from './sql/remove.sql';
import take from './sql/take.sql';
import watch from './sql/watch.sql';

/** The statement that follows `-- name: <name>` in one of the SQL files. */
export type Statements = (name: string) => SqliteStatement;

/** Prepares each statement on first use, with this queue's number in the place of `$queue`. */
export function statements(database: SqliteDatabase, queue = 0): Statements {
  const texts = new Map<string, string>();
  for (const file of [end, enqueue, failures, inspect, list, open, push, remove, take, watch]) {
    for (const [, name, text] of file.matchAll(/^-- name: (\w+)([^;]+)/gm)) texts.set(name!, text!);
  }
  const prepared = new Map<string, SqliteStatement>();
  return (name) => {
    let statement = prepared.get(name);
    if (!statement) {
      statement = prepare(database, texts.get(name)!.replaceAll('$queue', String(queue)));
      prepared.set(name, statement);
    }
    return statement;
  };
}
