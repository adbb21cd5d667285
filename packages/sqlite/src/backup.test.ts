import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { observe, settle } from '@keyq/testing/promises';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  BetterSqlite,
  connect,
  connectByOtherCopy,
  hasNodeSqlite,
  open,
  queryElsewhere,
} from '../test/files.ts';

const filesBeside = (path) => readdirSync(dirname(path));
const large = (count) => Array.from({ length: count }, () => ({ value: 'x'.repeat(100_000) }));

describe.each([
  ['the default driver', undefined],
  ...(hasNodeSqlite ? [['better-sqlite3', BetterSqlite]] : []),
])('a backup with %s', (_, driver) => {
  it('is one moment of a file that is written to all the while, and appears whole', async () => {
    const [path, copy] = [temporaryFile(), temporaryFile('it\'s a "copy".db')];
    const [queue, writer] = [open({ path, driver }), open({ path, driver, name: 'numbers' })];
    await queue.pushAll(large(200));
    await writer.push('0', 0);
    const backup = observe(queue.backup(copy));
    const sizes = new Set();
    let pushed = 1;
    while (backup.state === 'pending') {
      if (existsSync(copy)) sizes.add(statSync(copy).size);
      await writer.push(String(pushed), pushed++);
    }
    expect([backup.state, pushed > 5]).toEqual(['resolved', true]);
    expect([...sizes.add(statSync(copy).size)]).toHaveLength(1);
    expect(queryElsewhere(copy, 'PRAGMA integrity_check')).toBe('ok');
    expect(filesBeside(copy)).toEqual(['it\'s a "copy".db']);
    expect((await open({ path: copy, driver }).counts()).waiting).toBe(200);
    const numbers = open({ path: copy, driver, name: 'numbers' });
    const { waiting } = await numbers.counts();
    expect([await numbers.has(String(waiting - 1)), await numbers.has(String(waiting))]).toEqual([
      true,
      false,
    ]);
    expect(queryElsewhere(path, 'SELECT count(*) FROM keyq_entries')).toBe(200 + pushed);
  });

  it('replaces an older one, is no more readable than the file, and holds up close', async () => {
    const [path, copy] = [temporaryFile(), temporaryFile()];
    const queue = open({ path, driver });
    chmodSync(path, 0o600);
    await queue.backup(copy);
    await queue.push('a', 1);
    const backup = observe(queue.backup(copy));
    await queue.close();
    await settle();
    expect([backup.state, statSync(copy).mode]).toEqual(['resolved', statSync(path).mode]);
    expect(await open({ path: copy, driver }).has('a')).toBe(true);
    await expect(queue.backup(copy)).rejects.toMatchObject({ name: 'ClosedError' });
  });

  it("does not wait for another's write lock", async () => {
    const [path, copy] = [temporaryFile(), temporaryFile()];
    const queue = open({ path, driver });
    await queue.push('a', 1);
    const other = driver ? new driver(path) : connect(path);
    other.exec('BEGIN IMMEDIATE; DELETE FROM keyq_entries');
    await queue.backup(copy);
    if (driver) other.close();
    expect(queryElsewhere(copy, 'SELECT count(*) FROM keyq_entries')).toBe(1);
  });

  it('that fails leaves the older one, and nothing else', async () => {
    const [path, copy] = [temporaryFile(), temporaryFile()];
    const queue = open({ path, driver });
    mkdirSync(copy);
    writeFileSync(`${copy}/older`, 'older');
    await expect(queue.backup(copy)).rejects.toThrow(`Cannot back up to ${copy}: `);
    expect([filesBeside(copy), readFileSync(`${copy}/older`, 'utf8')]).toEqual([
      ['queue.db'],
      'older',
    ]);
  });
});

it.each([
  ['in memory', () => ':memory:', ''],
  ['in WAL mode', temporaryFile, 'PRAGMA journal_mode = WAL;'],
  ['with a rollback journal', temporaryFile, ''],
])(
  "a backup of the caller's database %s has its tables, and no open transaction",
  async (_, path, setUp) => {
    const database = connect(path(), `${setUp} CREATE TABLE mine (a); INSERT INTO mine VALUES (1)`);
    const [queue, copy] = [open({ database }), temporaryFile()];
    await queue.push('a', 1);
    database.exec('BEGIN; INSERT INTO mine VALUES (2)');
    const backup = queue.backup(copy);
    await settle();
    database.exec('ROLLBACK');
    await backup;
    const restored = connect(copy);
    expect(restored.prepare('SELECT sum(a) AS n FROM mine').get().n).toBe(1);
    expect(await open({ database: restored }).has('a')).toBe(true);
  },
);

it('a backup is refused where it would harm a database', async () => {
  const [path, other] = [temporaryFile(), temporaryFile()];
  const queue = open({ path });
  open({ path: other });
  for (const suffix of ['', '-wal', '-shm']) {
    await expect(queue.backup(path + suffix)).rejects.toThrow("one of the queue's own files");
  }
  await expect(queue.backup(other)).rejects.toThrow(/is open or was left in a crash/);
  await expect(queue.backup(`${path}.missing/copy.db`)).rejects.toThrow(/ENOENT/);
  await expect(queue.backup('')).rejects.toThrow('Cannot back up: path must be a file name');
  expect(await queue.push('a', 1)).toBe('added');
});

it.skipIf(hasNodeSqlite)(
  'a backup does not open the file with another copy of SQLite',
  async () => {
    const database = connectByOtherCopy(temporaryFile());
    onTestFinished(() => void database.close());
    await expect(open({ database }).backup(temporaryFile())).rejects.toThrow(/nativeBinding/);
  },
);
