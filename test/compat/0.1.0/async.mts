import assert from 'node:assert/strict';
import {
  BaseQueue,
  type Clock,
  ClosedError,
  Once,
  OneTimeEvent,
  type PushResult,
  type QueueStats,
  RateLimiter,
  type RateLimiterOptions,
  type SelectOptions,
  type Store,
  select,
  systemClock,
  TimeoutError,
  WaitGroup,
  type WaitOptions,
} from '@keyq/async';
import { Deque, KeyedIndex } from '@keyq/keyed-index';
import { CLOSED, check, collect, counterOf, HOUR, has, is, patient } from './check.mjs';
import { OwnClock } from './own-clock.mjs';
import { ownQueue } from './own-queue.mjs';
import { checkQueue } from './queue-contract.mjs';

class OwnStore implements Store<number> {
  readonly items: number[] = [];

  get size(): number {
    return this.items.length;
  }

  peek(): number | undefined {
    return this.items[0];
  }

  shift(): number | undefined {
    return this.items.shift();
  }

  drain(max = Infinity): number[] {
    return this.items.splice(0, max);
  }

  clear(): void {
    this.items.length = 0;
  }
}

/** A user's queue of distinct numbers, which uses every protected member. */
class Numbers extends BaseQueue<number> {
  readonly #items: number[];

  constructor(options?: { capacity?: number; clock?: Clock }, limit?: number) {
    const store = new OwnStore();
    super('create Numbers', store, options, limit);
    this.#items = store.items;
  }

  push(n: number): PushResult {
    this.checkChangeable();
    if (this.isClosed) return this.record('closed');
    if (this.#items.includes(n)) return this.record('duplicate');
    if (this.isFull) return this.record('full');
    this.#items.push(n);
    return this.record('added');
  }

  put(n: number, options?: WaitOptions): Promise<PushResult> {
    return this.pushWhenRoom(n, !this.#items.includes(n), () => this.push(n), options);
  }

  replaceOldest(n: number): number {
    const dropped = this.drop();
    this.push(n);
    return dropped;
  }

  addFirst(n: number): void {
    this.#items.unshift(n);
    this.wake();
    this.admit(n);
  }

  removeLast(): void {
    this.#items.pop();
    this.admit();
  }

  whileMerging(body: () => void): void {
    this.merging = true;
    try {
      body();
    } finally {
      this.merging = false;
    }
  }
}

await checkQueue(
  'A subclass of BaseQueue',
  (clock) => {
    const queue = new Numbers({ clock });
    return { queue, push: (n) => queue.push(n) };
  },
  (n) => n,
);

await check('the protected members of BaseQueue', async () => {
  const queue = new Numbers({ capacity: 5 }, 2);
  const results = [1, 1, 2, 3].map((n) => queue.push(n));
  is(results.map(counterOf), ['added', 'conflated', 'added', 'rejected']);
  is(queue.replaceOldest(3), 1);
  const putting = queue.put(4, patient);
  queue.removeLast();
  is(await putting, 'added');
  queue.whileMerging(() => assert.throws(() => queue.shift()));
  is(queue.drain(), [2, 4]);
  const stats: QueueStats = {
    pushed: 6,
    added: 4,
    conflated: 1,
    rejected: 1,
    dropped: 1,
    taken: 2,
    peakSize: 2,
  };
  has(queue.stats, stats);

  const iterator: AsyncIterableIterator<number> = queue[Symbol.asyncIterator]();
  const next = iterator.next();
  queue.addFirst(5);
  is((await next).value, 5);
  queue.close();
  await assert.rejects(queue.put(6), ClosedError);
});

await check('a subclass inherits the consuming side', async () => {
  const queue = new Numbers({ capacity: 3 });
  for (const n of [1, 2, 3, 4]) queue.push(n);
  is([queue.size, queue.peek()], [3, 1]);
  is([queue.isEmpty, await queue.ready(patient)], [false, true]);
  is([await queue.take(patient), ...queue.drain(1)], [1, 2]);
  queue[Symbol.dispose]();
  await queue.done;
  is(await collect(queue.batches({ max: 1 })), [[3]]);
});

await check('Deque and KeyedIndex are stores', () => {
  const stores: Store<number>[] = [new Deque<number>(), new KeyedIndex<string, number>()];
  for (const store of stores) is(store.size, 0);
});

await check("select, also on a user's Queue", async () => {
  const own = ownQueue<number>();
  const numbers = new Numbers();
  const queues = [numbers, own.queue];
  const clock = new OwnClock();
  await clock.timesOut(({ timeout }) => {
    const options: SelectOptions = { signal: patient.signal, timeout, clock };
    return select(queues, options);
  });
  const selecting = select(queues);
  own.push(1);
  assert.equal(await selecting, own.queue);
  numbers.push(2);
  assert.equal(await select(queues), numbers);
  for (const queue of queues) is(queue.shutdown().length, 1);
  is(await select(queues), undefined);
});

await check('errors', async () => {
  has<Error>(new ClosedError(), CLOSED);
  has(new ClosedError('Gone'), { name: 'ClosedError', code: 'ERR_KEYQ_CLOSED', message: 'Gone' });
  has(new TimeoutError(5), { name: 'TimeoutError', code: 'ERR_KEYQ_TIMEOUT' });
  await assert.rejects(new OneTimeEvent().wait({ timeout: 1 }), TimeoutError);
  assert.throws(() => new Numbers({ capacity: -1 }), RangeError);
});

await check('systemClock', async () => {
  const clock: Clock = systemClock;
  const start = clock.now();
  const cancel = clock.setTimer(() => assert.fail('Cancelled'), 0);
  cancel();
  // If a background timer kept the process alive, this program would not end.
  clock.setTimer(() => {}, HOUR, true);
  await new Promise<void>((resolve) => clock.setTimer(resolve, 5));
  assert.ok(clock.now() > start);
});

await check('Once', () => {
  const once = new Once();
  is([once.try(), once.try()], [true, false]);
  once.reset();
  is(once.try(), true);
});

await check('OneTimeEvent', async () => {
  const clock = new OwnClock();
  const event = new OneTimeEvent({ clock });
  await clock.timesOut((options) => event.wait(options));
  const waiting = event.wait();
  is([event.hasFired, event.fire(), event.fire(), event.hasFired], [false, true, false, true]);
  await waiting;
});

await check('WaitGroup', async () => {
  await new WaitGroup().wait();
  const clock = new OwnClock();
  const group = new WaitGroup({ clock });
  group.add();
  group.add(2);
  is(group.count, 3);
  await clock.timesOut((options) => group.wait(options));
  const waiting = group.wait(patient);
  for (let i = 0; i < 3; i++) group.done();
  await waiting;
  assert.throws(() => group.done(), RangeError);
});

await check('RateLimiter', async () => {
  const clock = new OwnClock();
  const options: RateLimiterOptions = { limit: 2, interval: 100, clock };
  const limiter = new RateLimiter(options);
  await limiter.acquire();
  is([limiter.tryAcquire(), limiter.tryAcquire()], [true, false]);
  is(limiter.timeUntilNext(), 100);
  await clock.run(limiter.acquire(patient));
  is(clock.now(), 100);
});
