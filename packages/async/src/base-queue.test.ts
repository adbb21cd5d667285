import { Deque } from '@keyq/keyed-index';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it } from 'vitest';
import { BaseQueue, Once, OneTimeEvent, RateLimiter, WaitGroup } from './index.ts';

class Fifo extends BaseQueue<unknown> {
  store: Deque<unknown>;

  constructor(store = new Deque()) {
    super('create Fifo', store);
    this.store = store;
  }

  push(item) {
    this.store.push(item);
    return this.record('added');
  }
}

const DONE = { value: undefined, done: true };

it("ends an iterator's own waits when it returns, and no other's", async () => {
  const queue = new Fifo();
  const [mine, other] = [queue[Symbol.asyncIterator](), queue[Symbol.asyncIterator]()];
  for (const item of 'ab') {
    queue.push(item);
    await mine.next();
  }
  const waits = [mine.next(), other.next(), mine.next()].map(observe);
  await mine.return();
  await settle();
  expect(waits.map(({ state }) => state)).toEqual(['resolved', 'pending', 'resolved']);
  queue.push('c');
  await settle();
  expect(waits.map(({ value }) => value)).toEqual([DONE, { value: 'c', done: false }, DONE]);
});

it('ends the one wait of an iterator that has given items', async () => {
  const queue = new Fifo();
  const iterator = queue[Symbol.asyncIterator]();
  queue.push('a');
  await iterator.next();
  const wait = iterator.next();
  iterator.return();
  expect(await wait).toEqual(DONE);
});

describe.each([
  ['take', (queue) => queue.take()],
  ['for await', async (queue) => (await queue[Symbol.asyncIterator]().next()).value],
  ['batches', async (queue) => (await queue.batches()[Symbol.asyncIterator]().next()).value[0]],
])('%s', (_, next) => {
  it('gives an item that is undefined', async () => {
    const queue = new Fifo();
    queue.push(undefined);
    queue.push('later');
    expect(await next(queue)).toBeUndefined();
  });

  it('goes on waiting if the store turns out to have nothing', async () => {
    const queue = new Fifo();
    const { store } = queue;
    const drain = store.drain.bind(store);
    queue.push('refused');
    queue.shift = () => queue.drain(1)[0];
    store.drain = (max) => drain(max).filter((item) => item !== 'refused');
    const wait = observe(next(queue));
    await settle();
    expect(wait.state).toBe('pending');
    queue.push('a');
    await settle();
    expect(wait.value).toBe('a');
  });
});

it.each([
  ['Queue', () => new Fifo()],
  ['Once', () => new Once()],
  ['OneTimeEvent', () => new OneTimeEvent()],
  ['RateLimiter', () => new RateLimiter({ limit: 1, interval: 1 })],
  ['WaitGroup', () => new WaitGroup()],
])('tags a %s, which keeps Vue from wrapping it', (tag, create) => {
  expect(String(create())).toBe(`[object ${tag}]`);
});
