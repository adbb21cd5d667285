// What a durable handle does over time, and when its store fails, on a manual clock.

import { concat } from '@keyq/testing/contracts/work-queue/harness';
import { fakeTime } from '@keyq/testing/fake-time';
import { observe } from '@keyq/testing/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openFile } from './driver.ts';
import { DecodeError, LeaseLostError, SqliteWorkQueue, TimeoutError } from './index.ts';

const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };
const closed = { name: 'ClosedError' };

function setUp(shared) {
  const { pass } = fakeTime();
  const database = openFile(':memory:');
  onTestFinished(() => void database.close());
  const open = (options) => {
    const settings = { database, name: 'q', leaseTimeout: 100, pollInterval: 1 };
    const queue = new SqliteWorkQueue({ ...settings, ...shared, ...options });
    onTestFinished(() => queue.close());
    return queue;
  };
  return {
    pass,
    open,
    database,
    queue: open(),
    refuseWrites: (on) => database.exec(`PRAGMA query_only = ${on}`),
    /** Leaves the key as a holder would that has just died. A token starts with its holder's mark. */
    async abandon(key, mark = 'r') {
      await open().push(key, 'old');
      database.exec(`UPDATE keyq_entries SET state = 'active', token = '${mark}dead',
        expires = ${Date.now() + 100}; UPDATE keyq_queues SET waiting = 0, active = 1`);
    },
  };
}

async function hold(queue, key = 'a') {
  await queue.push(key, 1);
  return queue.take();
}

describe('a lease', () => {
  it('is renewed five times in each timeout, for as long as it is held', async () => {
    const { queue, open, pass, database } = setUp();
    const left = () => database.prepare('SELECT * FROM keyq_entries').get().expires - Date.now();
    const lease = await hold(queue);
    const rival = observe(open().take());
    await pass(19);
    expect(left()).toBe(81);
    await pass(1);
    expect(left()).toBe(100);
    await pass(300);
    expect([rival.state, lease.signal.aborted, await lease.ack()]).toEqual([
      'pending',
      false,
      true,
    ]);
  });

  it('shares one timer with the others, which goes with the last of them', async () => {
    const { queue, pass } = setUp();
    const leases = [await hold(queue, 'a'), await hold(queue, 'b')];
    expect(vi.getTimerCount()).toBe(1);
    for (const lease of leases) await lease.ack();
    await pass(20);
    expect(vi.getTimerCount()).toBe(0);
    const last = await hold(queue);
    expect(vi.getTimerCount()).toBe(1);
    await queue.close();
    expect(vi.getTimerCount()).toBe(0);
    expect(last.signal.reason.message).toBe('The lease was lost: its queue was closed');
    expect(last.signal.reason).not.toHaveProperty('cause');
  });

  it('is given up, with the cause, before it could expire unrenewed', async () => {
    const { queue, pass, refuseWrites } = setUp();
    const lease = await hold(queue);
    await pass(20);
    refuseWrites(true);
    await pass(79);
    expect(lease.signal.aborted).toBe(false);
    await pass(1);
    expect(lease.signal.reason).toMatchObject({
      code: 'ERR_KEYQ_LEASE_LOST',
      message: 'The lease was lost: it could not be renewed in time',
      cause: { message: expect.stringContaining('readonly') },
    });
    refuseWrites(false);
    expect(await lease.ack()).toBe(false);
  });

  it('outlasts a short outage', async () => {
    const { queue, pass, refuseWrites } = setUp();
    const lease = await hold(queue);
    refuseWrites(true);
    await pass(50);
    refuseWrites(false);
    await pass(200);
    expect([lease.signal.aborted, await lease.ack()]).toEqual([false, true]);
  });

  it('outlasts a pause of its process, if no one took its key', async () => {
    const { queue, pass } = setUp();
    const lease = await hold(queue);
    await pass(20);
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 500);
    vi.setSystemTime(Date.now() + 500);
    expect(await queue.counts()).toEqual({ ...none, active: 1 });
    vi.advanceTimersByTime(20);
    await pass(0);
    expect([lease.signal.aborted, await lease.ack()]).toEqual([false, true]);
  });

  it.each([
    ['its next renewal', (_, pass) => pass(20)],
    ['its end', async (lease) => expect(await lease.ack()).toBe(false)],
  ])('that went to another is found lost at %s', async (_, notice) => {
    const { queue, open, pass } = setUp();
    const lease = await hold(queue);
    vi.setSystemTime(Date.now() + 100);
    const next = await open().take();
    await notice(lease, pass);
    expect(lease.signal.reason.message).toBe('The lease was lost: it expired');
    expect([next.attempt, await lease.ack(), await next.ack()]).toEqual([2, false, true]);
  });

  it('that could not be ended aborts, and may be ended again, once', async () => {
    const { queue, refuseWrites } = setUp();
    const [first, second] = [await hold(queue, 'a'), await hold(queue, 'b')];
    refuseWrites(true);
    for (const lease of [first, second]) await expect(lease.ack()).rejects.toThrow('readonly');
    expect(first.signal.reason).toMatchObject({
      message: 'The lease was lost: it could not be ended',
      cause: { message: expect.stringContaining('readonly') },
    });
    refuseWrites(false);
    expect(await first.ack()).toBe(true);
    refuseWrites(true);
    expect(await first.ack()).toBe(false);
    await queue.close();
    expect(await second.ack()).toBe(false);
  });

  it('counts as a retry only if it fails and is queued again', async () => {
    const { queue } = setUp({ retry: { attempts: 2, minDelay: 0 } });
    await (await hold(queue)).release();
    const lease = await queue.take();
    await lease.fail();
    await (await queue.take()).fail();
    expect([queue.stats.taken, queue.stats.retried, lease.signal.aborted]).toEqual([3, 1, false]);
  });
});

describe("a dead holder's key", () => {
  it('reaches a take that waits, as the lease expires', async () => {
    const { queue, pass, abandon } = setUp();
    await abandon('a');
    const take = observe(queue.take());
    await pass(99);
    expect(take.state).toBe('pending');
    await pass(1);
    expect(take.value).toMatchObject({ key: 'a', attempt: 2 });
  });

  it('fails on its last attempt, which ends a wait for idle', async () => {
    const { queue, pass, abandon } = setUp({ retry: { attempts: 1 } });
    await abandon('a');
    const idle = observe(queue.idle());
    await pass(110);
    const [{ error }] = await queue.failed();
    expect([idle.state, error.message]).toEqual(['resolved', 'The lease was lost: it expired']);
    expect(error).toBeInstanceOf(LeaseLostError);
  });

  it('is brought back by counting, but only on a handle that merges as its holder did', async () => {
    const { queue, open, pass, abandon } = setUp();
    await abandon('a', 'm');
    await pass(100);
    expect(await queue.counts()).toEqual({ ...none, active: 1 });
    expect(await open({ merge: concat }).counts()).toEqual({ ...none, waiting: 1 });
  });

  it("is left alone by counting inside the caller's transaction", async () => {
    const { queue, pass, abandon, database } = setUp();
    await abandon('a');
    await pass(100);
    database.exec('BEGIN');
    expect(await queue.counts()).toEqual({ ...none, active: 1 });
    database.exec('COMMIT');
  });
});

describe('a wait', () => {
  it.each(['take', 'idle', 'put'])('for %s holds no timer once it has ended', async (method) => {
    const { queue, pass } = setUp({ capacity: 1 });
    await queue.push('a', 1, { delay: 1000 });
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const wait = observe(method === 'put' ? queue.put('b', 1, options) : queue[method](options));
    await pass(5);
    expect([wait.state, vi.getTimerCount() > 0]).toEqual(['pending', true]);
    controller.abort('stop');
    await pass(0);
    expect([wait.reason, vi.getTimerCount()]).toEqual(['stop', 0]);
  });

  it("ends at its own handle's change, with no time passing", async () => {
    const { queue, pass } = setUp({ capacity: 1, retry: { attempts: 1 } });
    const after = async (wait, change) => {
      const outcome = observe(wait);
      await pass(0);
      expect(outcome.state).toBe('pending');
      await change();
      await pass(0);
      expect(outcome.state).toBe('resolved');
      return outcome.value;
    };
    const first = await after(queue.take(), () => queue.push('a', 1));
    const second = await after(queue.take(), () => first.release());
    await after(queue.idle(), () => second.fail());
    await (await after(queue.take(), () => queue.retryFailed())).ack();
    await queue.push('a', 1);
    await after(queue.put('b', 1), () => queue.delete('a'));
    await after(queue.put('c', 1), async () => (await queue.take()).ack());
    await after(queue.idle(), () => queue.clear());
  });

  it("ends at another handle's change", async () => {
    const { queue, open, pass } = setUp({ capacity: 1 });
    await queue.push('a', 1);
    const [put, idle] = [observe(queue.put('b', 1)), observe(queue.idle())];
    await pass(5);
    const other = open();
    const first = await other.take();
    await pass(5);
    expect([put.value, idle.state]).toEqual(['added', 'pending']);
    await first.ack();
    await other.clear();
    await pass(5);
    expect(idle.state).toBe('resolved');
  });

  it('rejects with the cause when the store fails', async () => {
    const { queue, pass, refuseWrites } = setUp({ capacity: 1 });
    await queue.push('a', 1, { delay: 10 });
    const take = observe(queue.take());
    await pass(5);
    const put = observe(queue.put('b', 1, { timeout: 50 }));
    refuseWrites(true);
    await pass(5);
    const failure = expect.stringContaining('readonly');
    expect([take.reason.message, put.reason.message]).toEqual([failure, failure]);
  });

  it('for room times out on time, however often it has tried', async () => {
    const { queue, open, pass } = setUp({ capacity: 1 });
    await pass(7);
    await queue.push('a', 1);
    const put = observe(queue.put('b', 1, { timeout: 30 }));
    await pass(10);
    await open().push('a', 2);
    await pass(19);
    expect(put.state).toBe('pending');
    await pass(1);
    expect(put.reason).toEqual(new TimeoutError(30));
    await queue.clear();
    expect(await queue.push('c', 1)).toBe('added');
  });

  it('is given at most 1,000 leases, and the next wait gets the rest', async () => {
    const { queue } = setUp();
    await queue.pushAll(Array.from({ length: 1003 }, (_, value) => ({ value })));
    const batches = await Promise.all([queue.takeBatch(1001), queue.takeBatch(2)]);
    expect(batches.map(({ length }) => length)).toEqual([1000, 2]);
    expect(await queue.counts()).toEqual({ ...none, waiting: 1, active: 1002 });
  });
});

describe('a handle', () => {
  it('fails a value that it cannot decode, and hands out the next', async () => {
    const { queue, open } = setUp();
    await open({ codec: { encode: String, decode: String } }).push('a', '{');
    expect((await hold(queue, 'b')).key).toBe('b');
    const [{ key, error }] = await queue.failed();
    expect([key, error instanceof DecodeError, error.code]).toEqual(['a', true, 'ERR_KEYQ_DECODE']);
  });

  it('refuses every call once it is closed, and counts the pushes', async () => {
    const { queue } = setUp();
    expect([queue.name, queue.isClosed]).toEqual(['q', false]);
    await queue[Symbol.asyncDispose]();
    expect([queue.isClosed, await queue.pushAll([{ value: 1 }])]).toEqual([true, ['closed']]);
    for (const method of ['take', 'clear', 'idle', 'failed', 'retryFailed', 'clearFailed']) {
      await expect(queue[method]()).rejects.toMatchObject(closed);
    }
    for (const method of ['has', 'delete', 'put']) {
      await expect(queue[method]('a')).rejects.toMatchObject(closed);
    }
    expect(queue.stats).toMatchObject({ pushed: 1, rejected: 1 });
  });

  it('counts the other items of a pushAll that merge refuses', async () => {
    const { queue } = setUp({ merge: () => JSON.parse('') });
    const items = [...'aab'].map((key) => ({ key, value: 1 }));
    await expect(queue.pushAll(items)).rejects.toThrow(SyntaxError);
    expect(queue.stats).toMatchObject({ pushed: 2, added: 2 });
  });

  it('names the call and the argument that it refuses', async () => {
    const { queue } = setUp();
    for (const [call, message] of [
      [() => queue.has(1), 'Cannot look up a key: key must be a string, got 1'],
      [() => queue.delete(1), 'Cannot delete: key must be a string, got 1'],
      [() => queue.push(1, 1), 'Cannot push: key must be a string, got 1'],
      [() => queue.put('a', 1, { delay: Number.NaN }), 'Cannot push: delay must be'],
      [() => queue.takeBatch(0), 'Cannot take: max must be'],
      [() => queue.failed(0), 'Cannot list failed entries: max must be'],
    ]) {
      await expect(call()).rejects.toThrow(message);
    }
    expect([await queue.has(undefined), await queue.delete(undefined)]).toEqual([false, false]);
  });

  it('lets merge change nothing', async () => {
    let action = () => {};
    const outcomes = [];
    const { queue, pass } = setUp({ merge: () => void outcomes.push(observe(action())) });
    const lease = await hold(queue, 'running');
    await queue.push('a', 1);
    for (action of [() => lease.ack(), () => queue.clear(), () => queue.retryFailed()]) {
      await queue.push('a', 2);
    }
    await pass(0);
    expect(outcomes.map(({ reason }) => reason.message)).toEqual(
      Array(3).fill('Cannot change a queue from inside its merge function'),
    );
  });
});
