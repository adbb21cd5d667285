// Beside another process that writes all the while.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { expect, it, onTestFinished, vi } from 'vitest';
import { betterSqlitePath, connect, open, queryElsewhere } from '../test/files.ts';

/** Runs `step` again and again in another process, which has `connect` and `pause`. */
async function repeatElsewhere(path, step) {
  const program = `const [driver, path] = process.argv.slice(1);
    const connect = () => new (require(driver))(path, { timeout: 60000 });
    const pause = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
    let database;
    console.log('started');
    for (const end = Date.now() + 120000; Date.now() < end; ) { ${step} }`;
  const child = spawn(process.execPath, ['-e', program, betterSqlitePath, path], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  async function stop() {
    child.kill();
    return (await exited)[1];
  }
  onTestFinished(stop);
  await once(child.stdout, 'data');
  return stop;
}

it("a push that comes first in the caller's deferred transaction waits for the lock", async () => {
  const path = temporaryFile();
  const database = connect(
    path,
    'PRAGMA journal_mode = WAL; PRAGMA busy_timeout = 60000; CREATE TABLE theirs (a)',
  );
  const queue = open({ database, transactionMode: 'explicit' });
  await repeatElsewhere(
    path,
    `database ??= connect();
    database.exec('BEGIN IMMEDIATE; INSERT INTO theirs VALUES (1)');
    pause(2);
    database.exec('COMMIT');
    pause(2);`,
  );
  const theirs = () => database.prepare('SELECT count(*) AS n FROM theirs').get().n;
  let orders = 0;
  while (theirs() < 30) {
    database.exec('BEGIN');
    queue.push(`order:${orders++}`, 1, { transaction: true });
    database.exec('COMMIT');
    await sleep(1);
  }
  expect((await queue.counts()).waiting).toBe(orders);
});

it.runIf(process.platform === 'linux')(
  'every push is kept while this process copies the files and another opens them',
  async () => {
    vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 60_000 });
    const stop = await repeatElsewhere(
      path,
      `database = connect();
      try { database.exec('SELECT * FROM keyq_queues'); } catch {}
      database.close();
      pause(1);`,
    );
    for (let round = 0; round < 100; round++) {
      for (const suffix of ['', '-shm']) readFileSync(path + suffix);
      await sleep(round % 4);
      for (let i = 0; i < 3; i++) await queue.push(undefined, i);
    }
    expect(await stop()).toBe('SIGTERM');
    await queue.close();
    expect(queryElsewhere(path, 'SELECT count(*) FROM keyq_entries')).toBe(300);
    expect(queryElsewhere(path, 'PRAGMA integrity_check')).toBe('ok');
  },
);
