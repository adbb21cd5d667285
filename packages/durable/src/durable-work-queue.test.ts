// What a handle asks of its store, and does with answers that a real one seldom gives.

import { fakeTime } from '@keyq/testing/fake-time';
import { observe, settle } from '@keyq/testing/promises';
import { IS_POOL } from '@keyq/work-queue/internal';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DurableWorkQueue, LeaseLostError, resolveDurableSettings } from './index.ts';

const entry = (key, value = '1') => ({ id: JSON.stringify(key), value, attempt: 1, waited: 0 });
const taken = (entries = [], more = {}) => ({ entries, expired: [], wait: Infinity, ...more });
const counts = (more) => ({ waiting: 0, delayed: 0, active: 0, failed: 0, ...more });
const answersOf = (answer) => vi.fn((requests) => requests.map(() => answer));
const requestsTo = (call) => call.mock.calls.flatMap(([requests]) => requests);

/** Every call succeeds, and there is nothing to take, unless a test says otherwise. */
function createStore() {
  return {
    push: answersOf('added'),
    take: vi.fn(() => taken()),
    end: answersOf('done'),
    renew: answersOf('held'),
    cancel: vi.fn(() => true),
    inspect: vi.fn(() => ({ counts: counts(), expired: [] })),
    clear: vi.fn(() => ({ count: 0 })),
    pruneFailed: vi.fn(() => ({ count: 0 })),
    failuresToRetry: vi.fn(() => ({ items: [], later: [] })),
    retryFailed: vi.fn(() => 0),
    watch: vi.fn(() => () => {}),
    close: vi.fn(),
  };
}

function open(options = {}, storage = {}) {
  fakeTime();
  const store = createStore();
  const settings = resolveDurableSettings('open', { name: 'q', leaseTimeout: 500, ...options });
  const queue = new DurableWorkQueue(settings, { store, ...storage });
  onTestFinished(() => void queue.close());
  const lease = (keys, takeOptions) => {
    store.take.mockReturnValueOnce(taken(keys.map((key) => entry(key))));
    return queue.takeBatch(keys.length, takeOptions);
  };
  return { queue, store, lease };
}

/** Makes the next call wait, and gives the function that answers it. */
function hold(call) {
  let answer: (value: unknown) => void;
  call.mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));
  return (value) => {
    answer(value);
    return settle();
  };
}

const advance = (time) => vi.advanceTimersByTimeAsync(time);

it.each([
  ['work', (queue) => queue.take()],
  ['room', (queue) => queue.put('a', 1)],
  ['idle', (queue) => queue.idle()],
  ['drained', (queue) => queue.idle({ delayed: false })],
])('watches for %s only while a call waits for it', async (topic, wait) => {
  const { queue, store } = open();
  const unwatch = vi.fn();
  store.watch.mockReturnValue(unwatch);
  store.push.mockReturnValue(['full']);
  store.inspect.mockReturnValue({ counts: counts({ waiting: 1 }), expired: [] });
  observe(wait(queue));
  await settle();
  expect([requestsTo(store.watch), unwatch.mock.calls.length]).toEqual([[topic], 0]);
  await queue.close();
  expect(unwatch).toHaveBeenCalledOnce();
});

it.each([
  ['push', (queue, options) => queue.push('a', 1, options)],
  ['delete', (queue, options) => queue.delete('a', options)],
  ['cancel', (queue, options) => queue.cancel('a', options)],
  ['clear', (queue, options) => queue.clear(options)],
  ['retryFailed', (queue, options) => queue.retryFailed(options)],
  ['clearFailed', (queue, options) => queue.clearFailed(options)],
  ['end a lease', (_, options, lease) => lease.ack(options)],
])('names the call in refusing to %s in a transaction', async (action, call) => {
  const { queue, lease } = open();
  const [held] = await lease(['a']);
  expect(() => call(queue, { transaction: true }, held)).toThrow(
    `Cannot ${action} with transaction: true, because only an SQLite queue`,
  );
});

describe('closing', () => {
  it.each([
    ['a take', 'take', taken(), (queue) => queue.take()],
    ['an idle', 'inspect', { counts: counts(), expired: [] }, (queue) => queue.idle()],
    ['a clear', 'clear', { count: 0 }, (queue) => queue.clear()],
  ])('waits for %s that is under way, and closes the store once', async (_, name, value, call) => {
    const { queue, store } = open();
    const answer = hold(store[name]);
    observe(call(queue));
    await settle();
    queue.close();
    queue.close();
    await settle();
    expect(store.close).not.toHaveBeenCalled();
    await answer(value);
    expect(store.close).toHaveBeenCalledOnce();
  });

  it('gives back the leases that are held, but not one that is being ended', async () => {
    const { queue, store, lease } = open();
    const [a, b] = await lease(['a', 'b']);
    const answer = hold(store.end);
    const acked = a.ack();
    expect(await a.ack()).toBe(false);
    queue.close();
    await answer(['done']);
    expect([await acked, a.signal.aborted]).toEqual([true, false]);
    expect(b.signal.reason.message).toBe('The lease was lost: its queue was closed');
    expect(requestsTo(store.end).map(({ id, kind }) => id + kind)).toEqual([
      '"a"ack',
      '"b"restore',
    ]);
  });
});

describe('a take', () => {
  it('asks for what all its waiters want, up to a page', async () => {
    const { queue, store } = open();
    for (const max of [2, 3]) observe(queue.takeBatch(max));
    await settle();
    observe(queue.takeBatch(5000));
    await settle();
    expect(requestsTo(store.take)).toEqual([5, 1000]);
  });

  it('serves a waiter from a partition that answers late, and gives back the rest', async () => {
    const { queue, store } = open();
    const lease = queue.take();
    await settle();
    store.take.mock.calls[0][2](taken([entry('a'), entry('b')]));
    expect((await lease).key).toBe('a');
    expect(requestsTo(store.end)).toMatchObject([{ id: '"b"', kind: 'restore' }]);
  });

  it('gives back entries that arrive after their lease may have run out, and asks again', async () => {
    const { queue, store } = open();
    const answer = hold(store.take);
    const lease = observe(queue.take());
    await advance(500);
    await answer(taken([entry('a')]));
    expect([lease.state, store.take.mock.calls.length]).toEqual(['pending', 2]);
    expect(requestsTo(store.end)).toMatchObject([{ id: '"a"', kind: 'restore' }]);
  });

  it('fails an entry that cannot be decoded', async () => {
    const { queue, store } = open();
    store.take.mockReturnValueOnce(taken([entry('a', '{'), entry('b')]));
    expect((await queue.take()).key).toBe('b');
    expect(requestsTo(store.end)).toMatchObject([{ id: '"a"', kind: 'fail' }]);
  });

  it.each([
    ['one lease timeout if its own lease looks expired', true, 2],
    ['as long as the store says otherwise', false, 1],
  ])('waits %s', async (_, looksExpired, polls) => {
    const { queue, store, lease } = open();
    await lease(['a']);
    const own = { id: '"a"', token: store.take.mock.calls[0][1], attempt: 1 };
    store.take.mockClear().mockReturnValue(taken([], { expired: looksExpired ? [own] : [] }));
    observe(queue.take());
    await advance(600);
    expect([store.take.mock.calls.length, requestsTo(store.end)]).toEqual([polls, []]);
  });
});

describe('a lease', () => {
  it('ends with the delay of its kind', async () => {
    const { store, lease } = open();
    const [a, b, c] = await lease(['a', 'b', 'c']);
    await Promise.all([a.ack(), b.release(), c.repeat({ delay: 7 })]);
    expect(requestsTo(store.end).map(({ delay }) => delay)).toEqual([undefined, 0, 7]);
  });

  it('is ended again if the store asks for that', async () => {
    const { store, lease } = open();
    const [held] = await lease(['a']);
    store.end.mockReturnValueOnce(['again']);
    expect([await held.ack(), store.end.mock.calls.length]).toEqual([true, 2]);
  });

  it('is lost if its ending fails, and may be ended again until the queue closes', async () => {
    const { queue, store, lease } = open();
    const leases = await lease(['a', 'b']);
    const cause = new Error('down');
    for (const held of leases) {
      store.end.mockRejectedValueOnce(cause);
      await expect(held.ack()).rejects.toBe(cause);
      expect(held.signal.reason).toMatchObject({
        message: 'The lease was lost: it could not be ended',
        cause,
      });
    }
    expect([await leases[0].ack(), await leases[0].ack()]).toEqual([true, false]);
    await queue.close();
    expect(await leases[1].ack()).toBe(false);
  });

  it.each(['end', 'renew'])('is lost when the store says so at %s', async (call) => {
    const { store, lease } = open();
    const [held] = await lease(['a']);
    store[call].mockReturnValue(['lost']);
    await (call === 'end' ? held.ack() : advance(100));
    expect(held.signal.reason).toBeInstanceOf(LeaseLostError);
    expect(held.signal.reason.message).toBe('The lease was lost: it expired');
    expect('cause' in held.signal.reason).toBe(false);
  });

  it('hears at once of a cancel by its own handle, and others are not asked about', async () => {
    const { queue, store, lease } = open();
    const [a, b] = await lease(['a', 'b']);
    store.cancel.mockReturnValueOnce(false);
    store.renew.mockReturnValue(['cancelled']);
    expect([await queue.cancel('b'), await queue.cancel(undefined)]).toEqual([false, false]);
    await queue.cancel('a');
    await settle();
    expect([a.isCancelled, b.isCancelled, a.__v_skip]).toEqual([true, false, true]);
    expect(requestsTo(store.renew)).toEqual([a]);
    await expect(queue.cancel(5)).rejects.toThrow('Cannot cancel: key must be a string');
  });

  it('is not told of a cancel or a loss once it is being ended', async () => {
    const { store, lease } = open();
    const leases = await lease(['a', 'b']);
    const answers = leases.map((held) => {
      const answer = hold(store.end);
      held.ack();
      return answer;
    });
    store.renew.mockReturnValueOnce(['cancelled', 'lost']);
    await advance(100);
    for (const answer of answers) await answer(['done']);
    expect(leases.map(({ signal }) => signal.aborted)).toEqual([false, false]);
  });

  it.each([
    ['refuses', () => Promise.reject(new Error('down')), 'down'],
    ['never answers', () => new Promise(() => {}), undefined],
  ])(
    'is lost before it expires if its partition %s, and others are kept',
    async (_, ask, cause) => {
      const { store, lease } = open();
      store.partitionOf = (id) => (id === '"a"' ? 1 : 2);
      store.renew.mockImplementation(([{ id }]) => (id === '"a"' ? ask() : ['held']));
      const [a, b] = await lease(['a', 'b']);
      await advance(399);
      expect(a.signal.aborted).toBe(false);
      await advance(1);
      expect(a.signal.reason.message).toBe('The lease was lost: it could not be renewed in time');
      expect(a.signal.reason.cause?.message).toBe(cause);
      expect(requestsTo(store.renew).filter((held) => held === a)).toHaveLength(cause ? 3 : 1);
      await advance(1000);
      expect(b.signal.aborted).toBe(false);
    },
  );

  it.each([
    ['a pool', true, undefined, false],
    ['a pool, if it asks to', true, { transaction: true }, true],
    ['anyone else', false, undefined, true],
  ])('of %s: joining an open transaction', async (_, isPool, options, joins) => {
    const own = createStore();
    const caller = { store: own, inTransaction: () => true, joinsByDefault: true, join() {} };
    const { store, lease } = open({}, { caller });
    const [held] = await lease(['a'], { [IS_POOL]: isPool });
    await held.ack(options);
    expect([own.end.mock.calls.length, store.end.mock.calls.length]).toEqual([+joins, +!joins]);
  });
});

it('counts again only after it has brought back a lease, and prunes only under keepFailed', async () => {
  const { queue, store } = open();
  const expired = (token) => ({ counts: counts(), expired: [{ id: '"a"', token, attempt: 1 }] });
  store.inspect.mockReturnValueOnce(expired('m1'));
  await queue.counts();
  expect(store.inspect).toHaveBeenCalledOnce();
  store.inspect.mockReturnValueOnce(expired('r1'));
  await queue.counts();
  expect([store.inspect.mock.calls.length, store.pruneFailed.mock.calls.length]).toEqual([3, 0]);
});

it('asks in turn whether it is idle, and sends no empty retry', async () => {
  const { queue, store } = open();
  await queue.idle();
  expect([await queue.retryFailed(), store.retryFailed.mock.calls]).toEqual([0, []]);
  expect(store.inspect.mock.calls).toEqual([[true]]);
});
