// A call that joins a transaction runs at once, while an earlier one may still wait for the lock.

import { fakeTime } from '@keyq/testing/fake-time';
import { observe, settle } from '@keyq/testing/promises';
import { checkProperty } from '@keyq/testing/property';
import { temporaryFile } from '@keyq/testing/temporary-file';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect, open } from '../test/files.ts';
import { LeaseLostError } from './index.ts';

const JOIN = { transaction: true };
const concatenate = (older, newer) => older + newer;

function setUp(options) {
  const path = temporaryFile();
  const database = connect(path, 'PRAGMA journal_mode = WAL');
  const queue = open({ database, merge: concatenate, busyTimeout: 60_000, ...options });
  const other = connect(path);
  /** Makes a call while another connection holds the lock, so that it has to wait. */
  const blocked = (call) => {
    other.exec('BEGIN IMMEDIATE');
    const answer = call();
    other.exec('COMMIT');
    return answer;
  };
  const transact = (call, end = 'COMMIT') => {
    database.exec('BEGIN IMMEDIATE');
    try {
      return call();
    } finally {
      database.exec(end);
    }
  };
  const stored = async () => {
    const { entries } = await queue.entries({ state: 'waiting', limit: 1000 });
    return entries.map(({ key, value }) => [key, value]);
  };
  return { database, queue, blocked, transact, stored };
}

describe.each(['join', 'explicit'])('with transactionMode %s', (transactionMode) => {
  it('an older push that waited does not overwrite a newer one that joined', async () => {
    const { queue, blocked, transact, stored } = setUp({ transactionMode, merge: undefined });
    const older = blocked(() => queue.push('a', 'old'));
    const newer = transact(() => queue.push('a', 'new', JOIN));
    expect([await older, await newer]).toEqual(['added', 'replaced']);
    expect(await stored()).toEqual([['a', 'new']]);
  });

  it('calls take effect once and in order, unless they joined what was rolled back', async () => {
    const call = fc.record({
      method: fc.constantFrom('push', 'push', 'push', 'delete', 'cancel', 'clear'),
      key: fc.constantFrom('a', 'b', 'c'),
      transaction: fc.boolean(),
    });
    const step = fc.record({
      around: fc.constantFrom('lock', 'COMMIT', 'ROLLBACK', 'savepoint', 'await'),
      calls: fc.array(call, { maxLength: 3 }),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const { database, queue, blocked, transact, stored } = setUp({ transactionMode });
      const model = new Map();
      const [answers, expected] = [[], []];
      let serial = 0;
      const make = ({ method, key }, transaction, isUndone) => {
        const value = `${serial++},`;
        const args = { push: [key, value], clear: [] }[method] ?? [key];
        const answer = queue[method](...args, { transaction });
        if (transaction && isUndone) return;
        answers.push(answer);
        if (method === 'push') {
          expected.push(model.has(key) ? 'merged' : 'added');
          model.set(key, (model.get(key) ?? '') + value);
        } else if (method === 'clear') {
          expected.push(model.size);
          model.clear();
        } else {
          expected.push(model.delete(key));
        }
      };
      for (const { around, calls } of steps) {
        const makeAll = (mayJoin, isUndone) => {
          for (const each of calls) make(each, mayJoin && each.transaction, isUndone);
        };
        if (around === 'await') await Promise.all(answers);
        else if (around === 'lock') blocked(() => makeAll(false));
        else if (around !== 'savepoint')
          transact(() => makeAll(true, around === 'ROLLBACK'), around);
        else {
          transact(() => {
            database.exec('SAVEPOINT mine');
            makeAll(true, true);
            database.exec('ROLLBACK TO mine');
            makeAll(true, false);
          });
        }
      }
      expect(await Promise.all(answers)).toEqual(expected);
      expect(await stored()).toEqual([...model]);
      await queue.close();
    });
    await checkProperty(property, 60);
  });
});

it.each(['COMMIT', 'ROLLBACK'])('a long clear removes no later push, with a %s', async (end) => {
  const { queue, transact, stored } = setUp();
  await queue.pushAll(Array.from({ length: 2500 }, (_, i) => ({ key: `${i}`, value: 'old' })));
  const cleared = queue.clear();
  const plain = queue.push('998', 'new');
  transact(() => queue.push('999', 'new', JOIN), end);
  expect([await cleared, await plain]).toEqual([2500, 'added']);
  expect(await stored()).toEqual(
    ['998', ...(end === 'COMMIT' ? ['999'] : [])].map((key) => [key, 'new']),
  );
});

it('a call that ran in a transaction resolves only once that has ended', async () => {
  const { database, queue, blocked } = setUp();
  const older = observe(blocked(() => queue.push('a', '1')));
  database.exec('BEGIN');
  await queue.push('a', '2', JOIN);
  await settle();
  expect(older.state).toBe('pending');
  database.exec('COMMIT');
  await queue.close();
  expect(older.state).toBe('resolved');
});

it('says that such a call may be stored, if it gives up waiting', async () => {
  const { database, queue, blocked } = setUp({ transactionMode: 'explicit', busyTimeout: 10 });
  const older = blocked(() => queue.push('a', '1'));
  database.exec('BEGIN');
  queue.push('a', '2', JOIN);
  await expect(older).rejects.toMatchObject({ code: 'ERR_KEYQ_OUTCOME_UNKNOWN' });
  database.exec('ROLLBACK');
});

it('says only that it was locked, if that transaction was rolled back', async () => {
  const { database, queue, blocked, transact } = setUp({
    transactionMode: 'explicit',
    busyTimeout: 10,
  });
  const older = blocked(() => queue.push('a', '1'));
  transact(() => queue.push('a', '2', JOIN), 'ROLLBACK');
  database.exec('BEGIN');
  await expect(older).rejects.toMatchObject({ code: 'SQLITE_BUSY' });
  database.exec('ROLLBACK');
});

it.each([false, true])(
  'a push does not overtake a put that was refused, joining: %s',
  async (transaction) => {
    const { queue, blocked, transact, stored } = setUp({ capacity: 1 });
    await queue.push('x', '');
    const put = blocked(() => queue.put('a', 'old'));
    const later = () => [
      queue.delete('x', { transaction }),
      queue.push('a', 'new', { transaction }),
    ];
    const answers = [put, ...(transaction ? transact(later) : later())];
    expect(await Promise.all(answers)).toEqual(['added', true, 'full']);
    expect(await stored()).toEqual([['a', 'old']]);
  },
);

it('a put that was refused and then gave up holds back no push, and leaves no timer', async () => {
  const { pass } = fakeTime();
  const options = { capacity: 1, transactionMode: 'explicit', busyTimeout: 10 };
  const { database, queue, blocked } = setUp(options);
  await queue.push('x', '');
  const put = blocked(() => queue.put('a', 'old'));
  database.exec('BEGIN');
  queue.delete('x', JOIN);
  await Promise.all([expect(put).rejects.toThrow('Cannot tell'), pass(11)]);
  expect(vi.getTimerCount()).toBe(0);
  database.exec('COMMIT');
  expect(await queue.push('a', 'new')).toBe('added');
});

it('clearFailed erases no later failure, though it prunes first', async () => {
  const { queue, blocked, transact } = setUp({ keepFailed: { max: 9 }, retry: { attempts: 1 } });
  await queue.push('a', '');
  const lease = await queue.take();
  const [, cleared] = blocked(() => [queue.push('b', ''), queue.clearFailed()]);
  transact(() => lease.fail(new Error('No'), JOIN));
  expect([await cleared, (await queue.counts()).failed]).toEqual([0, 1]);
});

it('a take finds a push that waited for a transaction, also under fake timers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { database, queue } = setUp({ transactionMode: 'explicit' });
  database.exec('BEGIN');
  queue.push('a', '');
  await settle();
  database.exec('COMMIT');
  expect((await queue.take({ timeout: 0 })).key).toBe('a');
});

it('keeps the order though its temporary table has been dropped', async () => {
  const { database, queue, blocked, transact, stored } = setUp();
  database.exec('DROP TABLE temp.keyq_joined');
  const older = blocked(() => queue.push('a', '1'));
  transact(() => queue.push('a', '2', JOIN), 'ROLLBACK');
  await older;
  expect(await stored()).toEqual([['a', '1']]);
});

it('lets the event loop turn while many waiting calls run', async () => {
  const { queue, blocked } = setUp();
  const pushes = blocked(() => Array.from({ length: 600 }, (_, i) => queue.push(`${i}`, '')));
  const last = observe(pushes.at(-1));
  await new Promise(setImmediate);
  expect(last.state).toBe('pending');
  expect(new Set(await Promise.all(pushes))).toEqual(new Set(['added']));
});

describe('a lease that is ended with transaction: true', () => {
  async function withLease() {
    const context = setUp({ retry: { attempts: 1 } });
    await context.queue.push('a', '1');
    return { ...context, lease: await context.queue.take() };
  }

  it('can be ended again after a rollback, and not after a commit', async () => {
    const { queue, transact, lease } = await withLease();
    transact(() => lease.ack(JOIN), 'ROLLBACK');
    expect(await transact(() => lease.ack(JOIN))).toBe(true);
    expect(() => transact(() => lease.ack(JOIN))).toThrow(LeaseLostError);
    expect([await lease.ack(), lease.signal.aborted]).toEqual([false, false]);
    expect(await queue.has('a')).toBe(false);
  });

  it('can fail with the error that rolled it back', async () => {
    const { queue, transact, lease } = await withLease();
    transact(() => lease.ack(JOIN), 'ROLLBACK');
    expect(await lease.fail(new Error('Out of stock'))).toBe(true);
    expect((await queue.failed())[0].error.message).toBe('Out of stock');
  });

  it("throws if it has become another's", async () => {
    const { database, transact, lease } = await withLease();
    database.exec("UPDATE keyq_entries SET token = 'another'");
    expect(() => transact(() => lease.ack(JOIN))).toThrow(LeaseLostError);
    expect(lease.signal.aborted).toBe(true);
  });

  it('throws if its queue is closed', async () => {
    const { queue, transact, lease } = await withLease();
    await queue.close();
    expect(() => transact(() => lease.ack(JOIN))).toThrow('The queue is closed');
  });
});
