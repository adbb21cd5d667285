import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { withFullDisk } from '../file-size-limit.mjs';
import { now } from '../monotonic-time.mjs';

/** Runs `use` on a connection of this process, as an operator's shell would. */
async function withDatabase(path, use) {
  const database = new Database(path, { fileMustExist: true, timeout: 30_000 });
  try {
    return await use(database);
  } finally {
    database.close();
  }
}

function checkIntegrity(database) {
  const verdict = database.pragma('integrity_check', { simple: true });
  if (verdict !== 'ok') throw new Error(`${database.name} is damaged: ${verdict}`);
}

const entriesOf = (database) =>
  JSON.stringify(database.prepare('SELECT * FROM keyq_entries').all());

export const SQLITE_FAULTS = {
  'full-disk': ({ processes, burst, nextEvent }) =>
    withFullDisk(
      processes.members.map(({ pid }) => pid),
      () => Promise.all([nextEvent('a write fails', ({ isFull }) => isFull), burst(), sleep(200)]),
    ),

  /** Its snapshot keeps the log from being reset, through several rounds of work. */
  'long-reader': ({ deployment, recovery }) =>
    withDatabase(deployment.options.path, async (database) => {
      database.exec('BEGIN');
      checkIntegrity(database);
      for (let round = 0; round < 3; round++) await Promise.all([recovery(), sleep(500)]);
    }),

  'long-writer': ({ deployment, leaseTimeout }) =>
    withDatabase(deployment.options.path, async (database) => {
      database.exec('BEGIN IMMEDIATE');
      await sleep(1.5 * leaseTimeout);
    }),

  vacuum: ({ deployment }) =>
    withDatabase(deployment.options.path, (database) => {
      database.exec('VACUUM');
      database.pragma('wal_checkpoint(TRUNCATE)');
    }),

  async backup({ deployment, processes, random, burst, record }) {
    const path = `${deployment.options.path}.backup`;
    await processes.members[0].call('pushEveryKey');
    const from = now();
    await Promise.all([random.pick(processes.members).call('backup', path), burst()]);
    const to = now();
    await withDatabase(path, (copy) => {
      checkIntegrity(copy);
      record({ type: 'backup', from, to, updates: entriesOf(copy).match(/[pw]\d+:\d+/g) ?? [] });
    });
    rmSync(path);
  },

  /** A backup made the wrong way. It drops a process's locks, so a visitor may remove the live log. */
  async 'read-files'({ deployment, processes }) {
    const { path } = deployment.options;
    await processes.callAll('readFiles', [path, `${path}-wal`, `${path}-shm`]);
    await withDatabase(path, checkIntegrity);
  },
};
