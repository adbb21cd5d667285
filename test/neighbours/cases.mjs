// One case for each class that keyq exports, errors aside. Plain JavaScript, since Jest and
// node:test run them too.
//
//   create(Class, { keyq, path, url })  makes an object. Its collaborators come from `keyq`, which
//                                       may be another copy. `path` is a new file, `url` a Redis.
//   use(object, keyq)                   does some work and checks it, and can be called again.
//   wait(object, ms)                    resolves after so long by the object's time, if it has any.
//   close(object)                       if it needs closing.
import { strict as assert } from 'node:assert';

/** Through JSON, since Jest's arrays and objects belong to another realm. */
const same = (actual, expected) => assert.equal(JSON.stringify(actual), JSON.stringify(expected));
const itself = (value) => value;

let last = 0;
const fresh = () => `k${++last}`;

const timesOut = (promise) =>
  promise.then(
    () => assert.fail('It did not time out'),
    (error) => (error.name === 'TimeoutError' ? error : Promise.reject(error)),
  );

const queue = (create, push = (object, value) => object.push(value), read = itself) => ({
  create,
  async use(object, { select }) {
    const selected = select([object]);
    same(push(object, 7), 'added');
    same(read((await selected).shift()), 7);
  },
  wait: (object, timeout) => timesOut(object.take({ timeout })),
});

const storage = (add) => ({
  create: (Class) => new Class(),
  use(object) {
    add(object, 7);
    same([object.size, object.shift()], [1, 7]);
  },
});

const workQueue = (create) => ({
  create,
  async use(object, { WorkerPool, hold = itself }) {
    await object.push(fresh(), 7);
    const lease = hold(await object.take());
    same([lease.value, await lease.ack()], [7, true]);
    const seen = [];
    const pool = new WorkerPool(object, (job) =>
      seen.push([hold(job).value, hold(job).signal.aborted]),
    );
    await object.push(fresh(), 8);
    await pool.flush();
    await pool.stop();
    same(seen, [[8, false]]);
  },
  wait: (object, timeout) => timesOut(object.take({ timeout })),
  close: (object) => object.close(),
});

/** Waits until a view of the source has this change. */
async function sees(source, key, hold = itself) {
  const view = hold(source.watch({ keys: [key] }));
  for await (const change of view) if (change.type === 'set') break;
  view.close();
}

async function viewTimesOut(source, timeout) {
  const view = source.watch({ keys: [] });
  view.drain();
  return timesOut(view.take({ timeout })).finally(() => view.close());
}

/** A case whose object needs others beside it. `build` gives `{ object, ...others }`. */
function withParts(build, methods) {
  const parts = new WeakMap();
  const bound = Object.entries(methods).map(([name, method]) => [
    name,
    // Vue gives the object behind a proxy as `__v_raw`.
    (object, argument) => method({ ...parts.get(object.__v_raw ?? object), object }, argument),
  ]);
  return {
    ...Object.fromEntries(bound),
    async create(Class, context) {
      const built = await build(Class, context);
      parts.set(built.object, built);
      return built.object;
    },
  };
}

function replication({ Broadcast, RedisPublisher, RedisFollower }, url) {
  const source = new Broadcast({ key: itself });
  const options = { url, name: `${process.pid}-${Math.random()}` };
  return {
    source,
    publisher: new RedisPublisher(source, options),
    follower: new RedisFollower(options),
  };
}
const closeReplication = ({ publisher, follower }) =>
  Promise.all([publisher.close(), follower.close()]);

export const cases = {
  KeyedIndex: storage((index, value) => index.set('a', value)),
  Deque: storage((deque, value) => deque.push(value)),
  Heap: storage((heap, value) => heap.add(value, 1)),
  KeyedHeap: storage((heap, value) => heap.set('a', value, 1)),

  BaseQueue: queue((Class, { keyq }) => {
    class Line extends Class {
      #items;
      constructor(items) {
        super('create Line', items);
        this.#items = items;
      }
      push(item) {
        this.#items.push(item);
        return this.record('added');
      }
    }
    return new Line(new keyq.Deque());
  }),
  ConflatingQueue: queue((Class) => new Class({ key: itself })),
  UniQueue: queue((Class) => new Class()),
  UnboundedBuffer: queue((Class) => new Class()),
  PriorityBuffer: queue((Class) => new Class()),
  ScheduledQueue: queue(
    (Class) => new Class(),
    (object, value) => object.push('a', value),
    (entry) => entry.value,
  ),

  Once: {
    create: (Class) => new Class(),
    use(once) {
      same([once.try(), once.try()], [true, false]);
      once.reset();
    },
  },
  OneTimeEvent: {
    create: (Class) => new Class(),
    use: (event) => same(event.hasFired, false),
    wait: (event, timeout) => timesOut(event.wait({ timeout })),
  },
  WaitGroup: {
    create: (Class) => new Class(),
    use(group) {
      group.add();
      const wait = group.wait();
      group.done();
      return wait;
    },
    wait(group, timeout) {
      group.add();
      return timesOut(group.wait({ timeout })).finally(() => group.done());
    },
  },
  RateLimiter: {
    create: (Class) => new Class({ limit: 1, interval: 1e9 }),
    use(limiter) {
      limiter.tryAcquire();
      assert.ok(limiter.timeUntilNext() > 0);
    },
    wait: (limiter, timeout) => timesOut(limiter.acquire({ timeout })),
  },
  Pool: {
    create: (Class) => new Class({ create: () => ({}), capacity: 1 }),
    use(pool) {
      pool.release(pool.acquire());
      same(pool.size, 1);
    },
  },
  Cache: {
    create: (Class) =>
      new Class({ capacity: 9, load: (key) => (key === 'slow' ? new Promise(() => {}) : 7) }),
    use: async (cache) => same(await cache.fetch(fresh()), 7),
    wait: (cache, timeout) => timesOut(cache.fetch('slow', { timeout })),
  },

  Broadcast: {
    create: (Class) => new Class({ key: itself }),
    async use(broadcast, { hold = itself }) {
      const key = fresh();
      const subscription = hold(broadcast.subscribe());
      broadcast.push(key);
      assert.ok(subscription.drain().includes(key));
      subscription.close();
      await sees(broadcast, key, hold);
    },
    wait: viewTimesOut,
  },
  Replica: {
    create: (Class) => new Class(),
    use(replica) {
      replica.apply([{ type: 'reset' }, { type: 'set', key: 'a', value: 7 }, { type: 'synced' }]);
      same([...replica], [['a', 7]]);
    },
  },
  ConflateStream: {
    create: (Class) => new Class({ key: itself }),
    async use(stream) {
      const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
      await writer.write(7);
      same([(await reader.read()).value, stream.size], [7, 0]);
      writer.releaseLock();
      reader.releaseLock();
    },
  },

  SharedConflatingQueue: {
    create: (Class) => new Class({ keys: 1, fields: 1 }),
    async use(shared, { SharedConflatingQueue }) {
      const ready = shared.ready();
      shared.push(0, [6]);
      SharedConflatingQueue.attach(structuredClone(shared.handle)).push(0, [7]);
      same([await ready, shared.drain((_, [value]) => same(value, 7))], [true, 1]);
      assert.throws(() => shared.readySync({ timeout: 1 }), { name: 'TimeoutError' });
    },
    wait: (shared, timeout) => timesOut(shared.ready({ timeout })),
  },
  SharedDeque: {
    create: (Class) => new Class({ capacity: 1 }),
    use(deque, { SharedDeque }) {
      deque.pushHead(7);
      same(SharedDeque.attach(deque.handle).popHead(), 7);
    },
  },
  ReentrantLock: {
    create: (Class) => new Class(),
    async use(lock, { ReentrantLock }) {
      await lock.lock();
      ReentrantLock.attach(lock.handle).unlock();
      same(lock.isHeld, false);
    },
  },
  OptimisticLock: {
    create: (Class) => new Class(),
    async use(lock, { OptimisticLock }) {
      await lock.readLock();
      OptimisticLock.attach(lock.handle).readUnlock();
      same(lock.validate(lock.stamp()), true);
    },
    wait(lock, timeout) {
      lock.readLockSync();
      return timesOut(lock.writeLock({ timeout })).finally(() => lock.readUnlock());
    },
  },

  WorkQueue: workQueue((Class) => new Class()),
  SqliteWorkQueue: workQueue((Class, { path }) => new Class({ path, name: 'jobs' })),
  RedisWorkQueue: {
    ...workQueue((Class, { url }) => new Class({ url, name: `${process.pid}-${Math.random()}` })),
    needsRedis: true,
  },
  WorkerPool: withParts(
    (Class, { keyq }) => {
      const [backend, seen] = [new keyq.WorkQueue(), []];
      return { backend, seen, object: new Class(backend, (job) => seen.push(job.value)) };
    },
    {
      async use({ object, backend, seen }) {
        backend.push('a', 7);
        await object.flush();
        same(seen.splice(0), [7]);
      },
      async wait({ object, backend, seen }, delay) {
        backend.push('a', 8, { delay });
        await object.flush();
        same(seen.splice(0), [8]);
      },
      close: ({ object }) => object.stop(),
    },
  ),
  TaskPool: {
    create: (Class) => new Class(),
    use: async (pool) => same(await pool.submit(() => 7), 7),
    wait(pool, timeout) {
      let finish;
      const gate = new Promise((resolve) => (finish = resolve));
      pool.submit(() => gate);
      return timesOut(pool.idle({ timeout })).finally(finish);
    },
    close: (pool) => pool.stop(),
  },
  Registry: {
    create(Class, { keyq }) {
      const registry = new Class();
      registry.register('tasks', new keyq.TaskPool());
      const backend = registry.register('queue', new keyq.WorkQueue());
      registry.register('pool', new keyq.WorkerPool(backend, () => {}));
      return registry;
    },
    async use(registry) {
      const task = registry.get('tasks').submit(() => 7);
      await registry.flushAll();
      same([await task, (await registry.snapshot()).tasks.state], [7, 'running']);
    },
    wait(registry, delay) {
      registry.get('queue').push('a', 1, { delay });
      return registry.flushAll();
    },
    close: (registry) => registry.stopAll(),
  },

  Informer: withParts(
    (Class, { keyq }) => {
      const events = new keyq.UnboundedBuffer();
      async function* watch({ signal }) {
        for await (const batch of events.batches({ signal })) yield* batch;
      }
      const list = async () => ({ items: [], cursor: 0 });
      return { events, object: new Class({ key: itself, list, watch }) };
    },
    {
      async use({ object, events }) {
        const key = fresh();
        await object.whenSynced();
        events.push({ type: 'set', item: key, cursor: last });
        await sees(object, key);
        same(object.get(key), key);
      },
      wait: ({ object }, timeout) => viewTimesOut(object, timeout),
      close: ({ object }) => object.close(),
    },
  ),
  Controller: withParts(
    (Class, { keyq }) => {
      const [source, runs] = [
        new keyq.Broadcast({ key: (state) => state.key }),
        new keyq.UnboundedBuffer(),
      ];
      const object = new Class(source, (job) => {
        if (job.value.delay) job.repeat({ delay: job.value.delay.pop() ?? 1e9 });
        runs.push(job.key);
      });
      return { source, runs, object };
    },
    {
      async use({ object, source, runs }) {
        const key = fresh();
        await object.whenSynced();
        source.push({ key });
        same(await runs.take(), key);
      },
      async wait({ source, runs }, delay) {
        const key = fresh();
        source.push({ key, delay: [delay] });
        same([await runs.take(), await runs.take()], [key, key]);
      },
      close: ({ object }) => object.stop(),
    },
  ),
  RedisPublisher: {
    ...withParts(
      (RedisPublisher, { keyq, url }) => {
        const parts = replication({ ...keyq, RedisPublisher }, url);
        return { ...parts, object: parts.publisher };
      },
      {
        async use({ object, source, follower }) {
          const key = fresh();
          source.push(key);
          await object.flush();
          await sees(follower, key);
        },
        close: closeReplication,
      },
    ),
    needsRedis: true,
  },
  RedisFollower: {
    ...withParts(
      (RedisFollower, { keyq, url }) => {
        const parts = replication({ ...keyq, RedisFollower }, url);
        return { ...parts, object: parts.follower };
      },
      {
        async use({ object, source }) {
          const key = fresh();
          await object.whenSynced();
          source.push(key);
          await sees(object, key);
          same(object.get(key), key);
        },
        wait: ({ object }, timeout) => viewTimesOut(object, timeout),
        close: closeReplication,
      },
    ),
    needsRedis: true,
  },
};
