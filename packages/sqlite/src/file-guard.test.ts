// A push that resolves is stored, whatever else happens to the files of an open database.

import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it, vi } from 'vitest';
import { connect, connectByOtherCopy, open, queryElsewhere } from '../test/files.ts';
import { openFile } from './driver.ts';

const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
const onLinux = process.platform === 'linux';
const lost = { name: 'FileLostError', code: 'ERR_KEYQ_SQLITE_FILE_LOST' };

const stored = (path) => queryElsewhere(path, 'SELECT count(*) FROM keyq_entries');

async function pushMany(queue, count) {
  for (let i = 0; i < count; i++) expect(await queue.push(undefined, i)).toBe('added');
}

function readByOtherCopy(path) {
  const other = connectByOtherCopy(path);
  other.prepare('SELECT count(*) FROM keyq_entries').get();
  other.close();
}

/** As a backup by `fs` does. Closing a file drops all of the process's locks on it. */
function readFiles(path) {
  for (const suffix of ['', '-wal', '-shm']) readFileSync(path + suffix);
}

function removeLog(path) {
  for (const suffix of ['-wal', '-shm']) rmSync(path + suffix);
}

describe.skipIf(process.platform === 'win32')('with path', () => {
  it.each([
    ['another copy of SQLite reads the file and closes it', readByOtherCopy],
    ['the log and its index are removed', removeLog],
    ['the log is removed', (path) => rmSync(`${path}-wal`)],
    ['the index of the log is removed', (path) => rmSync(`${path}-shm`)],
    [
      'this process copies the files, and then another opens them',
      (path) => {
        readFiles(path);
        stored(path);
      },
    ],
  ])('every push is kept when %s', async (_, disturb) => {
    const path = temporaryFile();
    const queues = [open({ path }), open({ path, name: 'other' })];
    for (const queue of queues) await pushMany(queue, 25);
    disturb(path);
    for (const queue of queues) await pushMany(queue, 25);
    expect(stored(path)).toBe(100);
    for (const queue of queues) await queue.close();
    expect([stored(path), queryElsewhere(path, 'PRAGMA integrity_check')]).toEqual([100, 'ok']);
  });

  it('there is one warning, however often that happens', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    for (let i = 0; i < 2; i++) {
      readByOtherCopy(path);
      await pushMany(queue, 1);
    }
    const ours = emitWarning.mock.calls.filter(
      ([, { code }]) => code === 'KEYQ_SQLITE_FILE_DISTURBED',
    );
    expect(ours).toEqual([[expect.stringMatching(/driver.*backup/), expect.anything()]]);
  });

  it('a new queue opens beside one whose log has gone, also through a link', async () => {
    const [path, link] = [temporaryFile(), temporaryFile()];
    await pushMany(open({ path }), 3);
    symlinkSync(path, link);
    readByOtherCopy(path);
    await pushMany(open({ path: link }), 3);
    expect(stored(path)).toBe(6);
  });

  it.each(['push', 'close'])('%s leaves the log that others have begun since', async (call) => {
    const path = temporaryFile();
    const queue = open({ path });
    await pushMany(queue, 3);
    readByOtherCopy(path);
    const other = connectByOtherCopy(path);
    other.exec('CREATE TABLE theirs (a); INSERT INTO theirs VALUES (7)');
    await queue[call]('a', 1);
    expect(existsSync(`${path}-wal`)).toBe(true);
    other.close();
    expect(queryElsewhere(path, 'SELECT a FROM theirs')).toBe(7);
    expect(stored(path)).toBe(call === 'push' ? 4 : 3);
  });

  it.runIf(onLinux)('closing gives back every descriptor, also after a new opening', async () => {
    const path = temporaryFile();
    const descriptors = () => readdirSync('/dev/fd').length;
    const before = descriptors();
    const queues = [open({ path }), open({ path, name: 'other' })];
    readFiles(path);
    await pushMany(queues[0], 1);
    for (const queue of queues) await queue.close();
    expect(descriptors()).toBe(before);
  });

  it('closing saves what a removed log held', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    await pushMany(queue, 3);
    removeLog(path);
    await queue.close();
    expect(stored(path)).toBe(3);
  });

  it('a waiting take hears of a push to the new log', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    const taking = queue.take();
    await queue.counts();
    readByOtherCopy(path);
    const database = connectByOtherCopy(path);
    await open({ database }).push('a', 1);
    expect((await taking).key).toBe('a');
    database.close();
  });

  it.runIf(onLinux)('lost locks are taken again, so no other process removes the log', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    readFiles(path);
    await pushMany(queue, 1);
    expect([stored(path), existsSync(`${path}-wal`)]).toEqual([1, true]);
  });

  it('every push is kept if the log is removed in the middle of a transaction', async () => {
    const path = temporaryFile();
    const queue = open({ path, merge: (a, b) => removeLog(path) ?? a + b });
    await queue.push('a', 1);
    expect(await queue.push('a', 2)).toBe('merged');
    expect(queryElsewhere(path, 'SELECT value FROM keyq_entries')).toBe('3');
  });

  it.runIf(onLinux)(
    'a push rejects if another copy closes the file in the middle of its transaction',
    async () => {
      const path = temporaryFile();
      const queue = open({ path, merge: () => readByOtherCopy(path) ?? 'merged' });
      await queue.push('a', 'first');
      await expect(queue.push('a', 'second')).rejects.toMatchObject(lost);
      await queue.push('b', 1);
      expect([stored(path), (await queue.take()).value]).toEqual([2, 'first']);
    },
  );

  it('a push resolves, once, if only the locks go in the middle of its transaction', async () => {
    const path = temporaryFile();
    const queue = open({ path, merge: (a, b) => readFiles(path) ?? a + b });
    await queue.push('a', 1);
    expect(await queue.push('a', 2)).toBe('merged');
    expect(queryElsewhere(path, 'SELECT value FROM keyq_entries')).toBe('3');
  });

  it('calls reject while the file is away or replaced, and work once it is back', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    await pushMany(queue, 1);
    renameSync(path, `${path}.moved`);
    await expect(queue.push('a', 1)).rejects.toMatchObject(lost);
    copyFileSync(`${path}.moved`, path);
    await expect(queue.counts()).rejects.toThrow(/was removed or replaced/);
    renameSync(`${path}.moved`, path);
    await pushMany(queue, 1);
    expect(stored(path)).toBe(2);
  });

  it('a new queue opens in the place of a removed file that is still open', async () => {
    const path = temporaryFile();
    const old = open({ path });
    await pushMany(old, 3);
    for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix);
    await pushMany(open({ path }), 1);
    await old.close();
    expect(stored(path)).toBe(1);
  });

  it("calls reject for as long as a connection that is not keyq's keeps the old log", async () => {
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 20 });
    await pushMany(queue, 3);
    const mine = openFile(path);
    mine.exec('SELECT * FROM keyq_entries');
    readByOtherCopy(path);
    await expect(queue.push('a', 1)).rejects.toThrow(/another connection in this process/);
    mine.close();
    await pushMany(queue, 1);
    expect(stored(path)).toBe(4);
  });
});

describe.skipIf(process.platform === 'win32')('with database', () => {
  it.each(['before', 'after'])(
    'a push rejects once a log begun %s the queue has gone',
    async (when) => {
      const path = temporaryFile();
      const database = connect(path, when === 'before' ? 'PRAGMA journal_mode = WAL' : '');
      const queue = open({ database });
      database.exec('PRAGMA journal_mode = WAL');
      await pushMany(queue, 3);
      readByOtherCopy(path);
      await expect(queue.push('a', 1)).rejects.toMatchObject(lost);
      expect(stored(path)).toBe(3);
      await expect(queue.push('a', 1)).rejects.toThrow(/Close the database and open it again/);
    },
  );

  it('its owner may change the journal mode', async () => {
    const path = temporaryFile();
    const database = connect(path, 'PRAGMA journal_mode = WAL');
    const queue = open({ database });
    for (const modes of [['delete'], ['wal'], ['delete', 'wal']]) {
      for (const mode of modes) database.exec(`PRAGMA journal_mode = ${mode}`);
      await pushMany(queue, 1);
    }
    expect(stored(path)).toBe(3);
  });
});
