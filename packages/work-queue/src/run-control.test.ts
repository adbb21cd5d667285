// What the run control contract leaves to the in-memory queue.
import { AsyncLocalStorage } from 'node:async_hooks';
import { survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ClosedError, PermanentError, WorkQueue } from './index.ts';

function setUp(options) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock, ...options });
  const hold = (key, value = 0) => queue.push(key, value) && queue.tryTake();
  return { clock, queue, hold };
}

describe('a closed queue', () => {
  it('drops repeats, earlier and later, and so drains', async () => {
    const { queue, hold } = setUp();
    for (const key of ['a', undefined]) hold(key).repeat({ delay: 100 });
    const lease = hold('b');
    const [idle, take] = [queue.idle(), queue.take()];
    queue.close();
    expect(queue.has('a')).toBe(false);
    expect(lease.repeat()).toBe(true);
    await idle;
    await expect(take).rejects.toThrow(ClosedError);
  });

  it('ends a wait for idle when only repeats were left', async () => {
    const { queue, hold } = setUp();
    hold('a').repeat({ delay: 100 });
    const idle = queue.idle();
    queue.close();
    await expect(idle).resolves.toBeUndefined();
  });

  it('keeps a repeat that a push has joined, and a retry of a repeat', () => {
    const { queue, hold } = setUp({ retry: { jitter: 0, minDelay: 300 } });
    hold('retried').repeat();
    queue.tryTake().fail();
    const during = hold('during');
    queue.push('during', 1, { delay: 500 });
    during.repeat({ delay: 100 });
    hold('after').repeat({ delay: 200 });
    queue.push('after', 1, { delay: 500 });
    expect(queue.shutdown().map(({ key, delay }) => `${key} ${delay}`)).toEqual([
      'during 100',
      'after 200',
      'retried 300',
    ]);
  });
});

describe('fail', () => {
  it('gives takers the rest, with its retries, and then the error', async () => {
    const { queue, hold } = setUp({ capacity: 1, retry: { minDelay: 0 } });
    const lease = hold('a');
    queue.push('b', 0);
    const put = queue.put('c', 0);
    const error = new Error('feed lost');
    queue.fail(error);
    queue.fail(new Error('second'));
    await expect(put).rejects.toThrow(ClosedError);
    expect([queue.isClosed, queue.push('d', 0)]).toEqual([true, 'closed']);
    lease.fail();
    (await queue.take()).ack();
    const last = await queue.take();
    const waiting = observe(queue.takeBatch(5));
    await settle();
    expect([last.key, waiting.state]).toEqual(['a', 'pending']);
    last.ack();
    await settle();
    expect(waiting.reason).toBe(error);
    await expect(queue.take()).rejects.toBe(error);
    expect(queue.tryTake()).toBeUndefined();
  });

  it('does nothing to a closed queue', async () => {
    const { queue } = setUp();
    queue.close();
    queue.fail(new Error('late'));
    await expect(queue.take()).rejects.toThrow(ClosedError);
  });
});

it("calls listeners and a waiting put's merge in the context that gave them", async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const note = (what) => () => seen.push(`${what} in ${storage.getStore()}`);
  const { queue, hold } = setUp({ capacity: 1, merge: note('merge') });
  const lease = hold('a');
  queue.push('b', 0);
  storage.run('holder', () => lease.signal.addEventListener('abort', note('abort')));
  storage.run('watcher', () => queue.watchWaits(note('wait')));
  const puts = ['first', 'second'].map((name) => storage.run(name, () => queue.put('c', 0)));
  storage.run('other', () => [queue.cancel('a'), queue.tryTake(), queue.tryTake()]);
  await Promise.all(puts);
  expect(seen).toEqual(['abort in holder', 'merge in second', 'wait in watcher']);
});

it('lets an abort listener end the cancelled lease and push again', () => {
  const { queue, hold } = setUp();
  const lease = hold('a');
  lease.signal.addEventListener('abort', () => lease.release() && queue.push('a', 1));
  expect(queue.cancel('a')).toBe(true);
  expect(queue.tryTake()).toMatchObject({ value: 1, isCancelled: false });
});

it('cannot be changed from inside retry.backoff', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { queue, hold } = setUp({ retry: { backoff: () => queue.cancel('a') } });
  hold('a').fail();
  expect(log.mock.calls[0][1].message).toBe(
    'Cannot change a queue from inside its backoff function',
  );
  expect(queue.counts().delayed).toBe(1);
});

it('discards failures one by one as they age, also within one key', () => {
  const { clock, queue, hold } = setUp({ retry: { attempts: 1 }, keepFailed: { age: 30 } });
  for (const [value, key] of [...'aaba'].entries()) {
    hold(key, value).fail();
    clock.advanceSync(9);
  }
  expect(queue.failed().map(({ value }) => value)).toEqual([1, 2, 3]);
  clock.advanceSync(3);
  expect(queue.retryFailed({ key: 'a' })).toBe(1);
  expect([queue.get('a'), queue.counts().failed]).toEqual([3, 1]);
});

it('lets go of failures over the bound, and of an error after a success', async () => {
  const { queue, hold } = setUp({ keepFailed: { max: 1 }, retry: { minDelay: 0 } });
  const permanent = new PermanentError();
  const refs = [...'ab'].map((key) => weakly((value) => hold(key, value).fail(permanent)));
  refs.push(weakly((error) => hold('c').fail(error)));
  queue.tryTake().repeat({ delay: 100 });
  hold('d').fail(permanent);
  expect(await survivors(refs)).toBe(0);
  expect(queue.counts()).toMatchObject({ delayed: 1, failed: 1 });
});

it("refuses another state's cursor", () => {
  const { queue } = setUp();
  queue.pushAll([{ value: 1 }, { value: 2 }]);
  const after = queue.entries({ state: 'waiting', limit: 1 }).next;
  expect(() => queue.entries({ state: 'failed', after })).toThrow(RangeError);
});
