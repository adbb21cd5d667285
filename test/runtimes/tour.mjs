// Uses every in-memory package, as built, and prints what each gave. It needs nothing from Node.
import { RateLimiter, select, WaitGroup } from '@keyq/async';
import { Cache } from '@keyq/cache';
import {
  Broadcast,
  ConflateStream,
  ConflatingQueue,
  conflate,
  frames,
} from '@keyq/conflating-queue';
import { Controller, Informer } from '@keyq/controller';
import { compositeKey, KeyedIndex } from '@keyq/keyed-index';
import { Pool } from '@keyq/pool';
import { ScheduledQueue } from '@keyq/scheduled-queue';
import { SharedConflatingQueue } from '@keyq/threads';
import { PriorityBuffer, UnboundedBuffer } from '@keyq/unbounded-buffer';
import { UniQueue } from '@keyq/uniqueue';
import { WorkQueue } from '@keyq/work-queue';
import { TaskPool, WorkerPool } from '@keyq/workers';

const UPDATES = ['a1', 'b1', 'a2'];
const byLetter = { key: (text) => text[0] };

async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Reads a stream of the updates only after they have all been written. */
async function readLate(wrap) {
  const source = new ReadableStream({
    start(controller) {
      for (const update of UPDATES) controller.enqueue(update);
      controller.close();
    },
  });
  const output = wrap(source);
  await new Promise((resolve) => setTimeout(resolve, 50));
  return collect(output);
}

const tour = {
  'keyed-index'() {
    const index = new KeyedIndex();
    for (let i = 0; i < 30_000; i++) index.set(compositeKey('key', i % 10_000), i);
    return [index.size, index.shift()];
  },
  async async() {
    const limiter = new RateLimiter({ limit: 1, interval: 5 });
    await Promise.all([limiter.acquire(), limiter.acquire()]);
    const group = new WaitGroup();
    group.add(1);
    const why = (options) => group.wait(options).catch((error) => error.name);
    return [await why({ timeout: 5 }), await why({ signal: AbortSignal.abort() })];
  },
  async 'conflating-queue'() {
    const broadcast = new Broadcast(byLetter);
    const queue = new ConflatingQueue(byLetter);
    const painted = collect(frames(broadcast.subscribe()));
    for (const each of [queue, broadcast]) {
      each.pushAll(UPDATES);
      each.close();
    }
    return [
      await collect(queue),
      ...(await painted),
      await readLate((source) => conflate(source, byLetter)),
      await readLate((source) => source.pipeThrough(new ConflateStream(byLetter))),
    ];
  },
  uniqueue: () => new UniQueue().pushAll([1, 2, 1]),
  async 'scheduled-queue'() {
    const queue = new ScheduledQueue({ capacity: 1 });
    const results = [queue.push('a', 1), queue.push('a', 2), queue.push('b', 1)];
    queue.close();
    return [results, await queue.take(), queue.signal.aborted];
  },
  async 'unbounded-buffer'() {
    const urgent = new PriorityBuffer();
    const selected = select([new UnboundedBuffer(), urgent]);
    urgent.push('low');
    urgent.push('high', 1);
    return (await selected).drain();
  },
  pool() {
    const pool = new Pool({ create: () => ({}), capacity: 1 });
    const item = pool.acquire();
    pool.release(item);
    return [pool.acquire() === item, pool.acquire() === item];
  },
  async 'work-queue'() {
    const queue = new WorkQueue({ merge: (a, b) => a + b, retry: { minDelay: 5 } });
    queue.push('key', 'older ');
    const lease = await queue.take();
    queue.push('key', 'newer');
    lease.fail();
    return (await queue.take()).value;
  },
  async workers() {
    const queue = new WorkQueue();
    const done = [];
    const pool = new WorkerPool(queue, (job) => done.push(job.value));
    for (const update of UPDATES) queue.push(update[0], update);
    await pool.flush();
    await pool.stop();
    return [done, await new TaskPool({ concurrency: 1 }).submit(() => 7)];
  },
  async controller() {
    const informer = new Informer({ ...byLetter, list: () => ({ items: UPDATES }), interval: 1e6 });
    const done = [];
    const controller = new Controller(informer, (job) => done.push(job.value));
    await controller.flush();
    await controller.stop();
    informer.close();
    return done;
  },
  async threads() {
    const producer = new SharedConflatingQueue({ keys: 2, fields: 1 });
    const consumer = SharedConflatingQueue.attach(producer.handle);
    setTimeout(() => {
      producer.push(1, [5]);
      producer.push(1, [6]);
    }, 5);
    await consumer.ready();
    const seen = [];
    consumer.drain((key, record) => seen.push([key, record[0]]));
    return seen;
  },
  async cache() {
    let loads = 0;
    const cache = new Cache({ capacity: 2, load: async (key) => `${key} ${++loads}` });
    return Promise.all([cache.fetch('a'), cache.fetch('a')]);
  },
};

const results = {};
for (const [name, visit] of Object.entries(tour)) results[name] = await visit();
console.log(JSON.stringify(results));
