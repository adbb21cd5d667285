import { existsSync } from 'node:fs';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { expect, it } from 'vitest';
import { BetterSqlite, hasNodeSqlite, open, queryElsewhere } from '../test/files.ts';
import { loadDriver } from './driver.ts';

it("shares its locks with the program's own connections of the chosen driver", async () => {
  const path = temporaryFile();
  const queue = open({ path, driver: BetterSqlite });
  await queue.push('a', 1);
  const mine = new BetterSqlite(path);
  expect(mine.prepare('SELECT count(*) AS n FROM keyq_entries').get()).toEqual({ n: 1 });
  mine.close();
  expect(existsSync(`${path}-wal`)).toBe(true);
  await queue.push('b', 1);
  expect(queryElsewhere(path, 'SELECT count(*) FROM keyq_entries')).toBe(2);
});

it('finds each driver by name', () => {
  expect(loadDriver('better-sqlite3').name).toBe('Database');
  if (hasNodeSqlite) expect(loadDriver('node:sqlite').name).toBe('DatabaseSync');
  else expect(() => loadDriver('node:sqlite')).toThrow('this runtime has no node:sqlite');
});

it.runIf(hasNodeSqlite)(
  'refuses a second driver on a file, until the first has closed it',
  async () => {
    const path = temporaryFile();
    const first = open({ path, driver: 'node:sqlite' });
    await first.push('a', 1);
    expect(() => open({ path, driver: BetterSqlite })).toThrow(/open with another driver/);
    await first.close();
    expect(await open({ path, driver: BetterSqlite }).has('a')).toBe(true);
  },
);
