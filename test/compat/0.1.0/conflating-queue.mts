import assert from 'node:assert/strict';
import {
  Broadcast,
  type BroadcastOptions,
  type Conflated,
  ConflateStream,
  ConflatingQueue,
  type ConflatingQueueOptions,
  conflate,
  type FrameOptions,
  frames,
  type Merge,
  mergeFields,
  newestBy,
  type Queue,
  type SubscribeOptions,
} from '@keyq/conflating-queue';
import { Pool } from '@keyq/pool';
import { CLOSED, check, collect, has, is, patient, until } from './check.mjs';
import { OwnClock } from './own-clock.mjs';
import { ownQueue } from './own-queue.mjs';
import { checkQueue } from './queue-contract.mjs';

type Quote = { symbol: string; bid?: number; ask?: number };

/** In the word `a1`, the key is `a`. The empty word has none. */
const byLetter: ConflatingQueueOptions<string, string> = { key: (word) => word[0] };
const bySymbol = (quote: Quote): string => quote.symbol;

await checkQueue(
  'ConflatingQueue',
  (clock) => {
    const queue = new ConflatingQueue({ key: (n: number) => n, clock });
    return { queue, push: (n) => queue.push(n) };
  },
  (n) => n,
);

await checkQueue(
  'A subscription',
  (clock) => {
    const broadcast = new Broadcast({ key: (n: number) => n, clock });
    return { queue: broadcast.subscribe(), push: (n) => broadcast.push(n) };
  },
  (n) => n,
);

await check('ConflatingQueue updates in place', async () => {
  const queue = new ConflatingQueue({ ...byLetter, capacity: 2, overflow: 'reject' });
  is(queue.pushAll(['a1', 'b1', 'a2', 'c1']), ['added', 'added', 'replaced', 'full']);
  is(queue.get('a'), 'a2');
  const putting = queue.put('c2', patient);
  is([queue.has('b'), queue.delete('b'), queue.has('b')], [true, true, false]);
  is(await putting, 'added');
  is(queue.shutdown(), ['a2', 'c2']);
  is(queue.push('d1'), 'closed');
  await assert.rejects(queue.put('d1'), CLOSED);
});

await check('ConflatingQueue seals and requeues', () => {
  const queue = new ConflatingQueue(byLetter);
  queue.push('a1');
  is(queue.append('a2'), 'added');
  queue.pushAll(['a3', 'b1']);
  queue.seal('a');
  queue.pushAll(['a4', 'b2']);
  queue.seal();
  queue.pushAll(['b3', '', '']);
  is(queue.drain(), ['a1', 'a2', 'a3', 'b2', 'a4', 'b3', '', '']);
  queue.pushAll(['c1', 'b5']);
  queue.requeue(['a5', 'b4']);
  is(queue.drain(), ['a5', 'b5', 'c1']);
});

await check('ConflatingQueue drops and releases', () => {
  const dropped: string[] = [];
  const released: string[] = [];
  const queue = new ConflatingQueue<string>({
    ...byLetter,
    capacity: 1,
    overflow: 'drop-oldest',
    onDrop: (word) => dropped.push(word),
    pool: { release: (word) => released.push(word) },
  });
  queue.pushAll(['a1', 'a2', 'b1']);
  is([released, dropped, queue.drain()], [['a1'], ['a2'], ['b1']]);
  is(queue.stats.dropped, 1);

  const pool = new Pool<Quote>({ create: () => ({ symbol: 'a' }), capacity: 4 });
  new ConflatingQueue({ key: bySymbol, pool }).pushAll([pool.acquire(), pool.acquire()]);
  is(pool.size, 1);
});

await check('merges', () => {
  const queue = new ConflatingQueue<Quote>({ key: bySymbol, merge: mergeFields });
  queue.push({ symbol: 'a', bid: 1, ask: 2 });
  is(queue.push({ symbol: 'a', ask: 3 }), 'merged');
  is(queue.shift(), { symbol: 'a', bid: 1, ask: 3 });
  for (const version of [Number, BigInt, String, (n: number) => new Date(n)]) {
    const newest: Merge<number> = newestBy((n: number) => version(n));
    is([newest(1, 2), newest(2, 1)], [2, 2]);
  }
});

await check('Broadcast', async () => {
  const options: BroadcastOptions<Quote, string> = {
    key: bySymbol,
    merge: mergeFields,
    copy: (state) => Object.freeze({ ...state }),
    maxRetired: 10,
  };
  const quotes = new Broadcast(options);
  is(quotes.pushAll([{ symbol: 'a', bid: 1 }, { symbol: 'b' }]), ['added', 'added']);
  const changesOfA: SubscribeOptions<Quote> = {
    snapshot: false,
    filter: (state) => state.symbol === 'a',
  };
  const all: Queue<Quote> = quotes.subscribe();
  const some = quotes.subscribe(changesOfA);
  has(quotes, { size: 2, subscribers: 2, isClosed: false });
  is(all.drain(), [{ symbol: 'a', bid: 1 }, { symbol: 'b' }]);
  is(some.drain(), []);

  is(quotes.push({ symbol: 'a', ask: 2 }), 'merged');
  is(quotes.retire({ symbol: 'b', bid: 0 }), 'merged');
  is([quotes.has('a'), quotes.has('b')], [true, false]);
  is(quotes.get('a'), { symbol: 'a', bid: 1, ask: 2 });
  assert.ok(Object.isFrozen(some.peek()));
  is(some.shutdown(), [{ symbol: 'a', bid: 1, ask: 2 }]);
  is(quotes.subscribers, 1);
  quotes.close();
  is((await collect(all)).map(bySymbol), ['a', 'b']);
  is(quotes.push({ symbol: 'c' }), 'closed');

  const disposed = new Broadcast(options);
  disposed[Symbol.dispose]();
  is(disposed.isClosed, true);
});

function streamOf(...words: string[]): ReadableStream<string> {
  return new ReadableStream({
    start(controller) {
      for (const word of words) controller.enqueue(word);
      controller.close();
    },
  });
}

await check('conflate', async () => {
  async function* generate() {
    yield* ['a1', 'b1', 'a2'];
  }
  const generated: Conflated<string> = conflate(generate(), byLetter);
  await until(() => generated.stats.pushed === 3);
  is(generated.size, 2);
  is(await collect(generated), ['a2', 'b1']);

  const streamed = conflate(streamOf('a1', 'b1', 'c1', 'a2'), byLetter);
  await until(() => streamed.stats.pushed === 4);
  is(await collect(streamed.batches({ max: 2 })), [['a2', 'b1'], ['c1']]);

  const endless = conflate(new ReadableStream<string>(), byLetter);
  endless.cancel();
  is(await collect(endless), []);
});

await check('ConflateStream', async () => {
  const stream = new ConflateStream(byLetter);
  await streamOf('a1', 'b1', 'a2').pipeTo(stream.writable);
  is([stream.size, stream.stats.conflated], [2, 1]);
  is(await collect(stream.readable), ['a2', 'b1']);
  is(await collect(streamOf('a1').pipeThrough(new ConflateStream(byLetter))), ['a1']);
});

await check("frames, also of a user's Queue", async () => {
  const { queue, push } = ownQueue<number>();
  const clock = new OwnClock();
  const options: FrameOptions = { max: 2, signal: patient.signal, clock };
  const batches = collect(frames(queue, options));
  for (const n of [1, 2, 3]) push(n);
  await clock.run(until(() => queue.isEmpty));
  assert.ok(clock.now() >= 16);
  queue.close();
  is(await clock.run(batches), [[1, 2], [3]]);

  const words = new ConflatingQueue(byLetter);
  words.pushAll(['a1', 'a2']);
  words.close();
  is(await collect(frames(words)), [['a2']]);
});
