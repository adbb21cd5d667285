// Real threads, against the built package. A thread that finds nothing to do sleeps, never spins.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as queueWords from './shared-conflating-queue.ts';
import * as dequeWords from './shared-deque.ts';

const require = createRequire(import.meta.url);
const built = JSON.stringify(require.resolve('../dist/index.js'));
const {
  OptimisticLock,
  ReentrantLock,
  SharedConflatingQueue,
  SharedDeque,
} = require('../dist/index.js');

const sharedArray = (Type, length) =>
  new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));

/** Runs `body(shared, data, nap)` in a new thread, where `shared` is attached, and gives its result. */
async function inThread(shared, body, data = {}) {
  const source = `
    const { parentPort, workerData: { handle, data } } = require('node:worker_threads');
    const never = new Int32Array(new SharedArrayBuffer(4));
    const nap = () => Atomics.wait(never, 0, 0, 0.02);
    const shared = require(${built})[handle.kind].attach(handle);
    Promise.resolve((${body})(shared, data, nap)).then((result) => parentPort.postMessage(result));`;
  const worker = new Worker(source, { eval: true, workerData: { handle: shared.handle, data } });
  onTestFinished(() => worker.terminate());
  return (await once(worker, 'message'))[0];
}

function startAt(shared, { HEAD, TAIL }, index) {
  const words = new Int32Array(shared.handle.buffer);
  words[HEAD] = words[TAIL] = index;
  return words;
}

describe('SharedConflatingQueue', () => {
  /** Update n has key n % keys, and every field tells n. Returns each key's last accepted update. */
  function produce(queue, { updates }, nap) {
    const record = new Float64Array(queue.fields);
    const last = new Array(queue.keys).fill(0);
    for (let n = 1; n <= updates; n++) {
      for (let i = 0; i < record.length; i++) record[i] = n + i / 8;
      if (queue.push(n % queue.keys, record) === 'closed') break;
      last[n % queue.keys] = n;
      if (n % 20_000 === 0) nap();
    }
    queue.close();
    return last;
  }

  async function consume(queue, { blocking, closeAfter = Infinity }) {
    const found = { last: new Array(queue.keys).fill(0), torn: 0, stale: 0, visits: 0 };
    const visit = (key, record) => {
      const n = record[0];
      if (n % queue.keys !== key || record.some((value, i) => value !== n + i / 8)) found.torn++;
      if (n <= found.last[key]) found.stale++;
      found.last[key] = n;
      if (++found.visits === closeAfter) queue.close();
    };
    while (blocking ? queue.readySync() : await queue.ready()) queue.drain(visit);
    return found;
  }

  it.each([
    { keys: 3, blocking: true, start: 2 ** 31 - 100 },
    { keys: 1000, blocking: false, start: -100 },
  ])('tears and loses nothing in ten million updates: %j', async ({ keys, blocking, start }) => {
    const queue = new SharedConflatingQueue({ keys, fields: 8 });
    const words = startAt(queue, queueWords, start);
    const [found, last] = await Promise.all([
      inThread(queue, consume, { blocking }),
      inThread(queue, produce, { updates: 1e7 }),
    ]);
    expect(Math.max(...last)).toBe(1e7);
    expect(found).toMatchObject({ last, torn: 0, stale: 0 });
    expect(Math.sign(words[queueWords.HEAD])).toBe(-Math.sign(start));
  });

  it('delivers exactly the accepted pushes when the consumer closes', async () => {
    for (let round = 1; round <= 8; round++) {
      const queue = new SharedConflatingQueue({ keys: 5000, fields: 1 });
      const [last, found] = await Promise.all([
        inThread(queue, produce, { updates: Infinity }),
        consume(queue, { closeAfter: round * 7000 }),
      ]);
      expect(found).toMatchObject({ last, torn: 0, stale: 0 });
    }
  });

  it('misses no wake-up when each side sleeps until the other has spoken', async () => {
    const [out, back] = [0, 1].map(() => new SharedConflatingQueue({ keys: 1, fields: 1 }));
    const echo = inThread(
      out,
      (queue, { handle }) => {
        const reply = queue.constructor.attach(handle);
        while (queue.readySync()) queue.drain((key, [n]) => reply.push(key, [n + 1]));
      },
      { handle: back.handle },
    );
    let n = 0;
    for (let round = 0; round < 3000; round++) {
      out.push(0, [n]);
      await back.ready();
      back.drain((_, record) => ([n] = record));
    }
    out.close();
    await echo;
    expect(n).toBe(3000);
  });

  it('refuses a second producer and a second consumer', async () => {
    const queue = new SharedConflatingQueue({ keys: 2, fields: 1 });
    queue.drain(() => {});
    queue.push(0, [1]);
    await expect(inThread(queue, (queue) => queue.push(1, [1]))).rejects.toThrow(
      'Cannot push: another thread is the producer',
    );
    await expect(inThread(queue, (queue) => queue.drain(() => {}))).rejects.toThrow(
      'Cannot drain: another thread is the consumer',
    );
    expect(queue.size).toBe(1);
  });

  it('keeps a process alive while it waits, and no longer', async () => {
    const closer = `const { workerData } = require('node:worker_threads');
      setTimeout(() => require(${built}).SharedConflatingQueue.attach(workerData).close(), 100)`;
    const script = `const { SharedConflatingQueue } = require(${built});
      const [queue, idle] = [0, 1].map(() => new SharedConflatingQueue({ keys: 1, fields: 1 }));
      const { Worker } = require('node:worker_threads');
      new Worker(${JSON.stringify(closer)}, { eval: true, workerData: queue.handle }).unref();
      queue.ready().then(console.log).then(() => idle.ready({ timeout: 1 })).catch((e) => console.log(e.name))`;
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
    const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { env });
    expect(stdout).toBe('false\nTimeoutError\n');
  });
});

describe('SharedDeque', () => {
  const COUNT = 400_000;

  /** Short bursts fight over the last number. Long ones fill the deque, and so make it grow. */
  function produce(deque, { taken, started, done, ringWord }, nap) {
    const words = new Int32Array(deque.handle.buffer);
    const rings = new Set();
    while (Atomics.load(started, 0) < 3) nap();
    const pop = () => {
      const value = deque.popHead();
      if (value !== undefined) Atomics.add(taken, value, 1);
    };
    for (let next = 0, burst = 0; next < taken.length; burst++) {
      const length = burst % 500 === 0 ? 3000 : 1 + (burst % 3);
      for (let i = 0; i < length && next < taken.length; i++) {
        if (deque.pushHead(next)) next++;
        else if (i % 256 === 0) nap();
        else pop();
        rings.add(words[ringWord]);
      }
      if (burst % 500 === 1) while (deque.size > 0) nap();
      for (let i = burst % 4; i > 0; i--) pop();
    }
    Atomics.store(done, 0, 1);
    return rings.size;
  }

  function consume(deque, { taken, started, done }, nap) {
    const found = { count: 0, backwards: 0 };
    Atomics.add(started, 0, 1);
    for (let last = -1, misses = 0; ; ) {
      const finished = Atomics.load(done, 0);
      const value = deque.popTail();
      if (value === undefined) {
        if (finished) return found;
        if (++misses % 500 === 0) nap();
        continue;
      }
      Atomics.add(taken, value, 1);
      if (value <= last) found.backwards++;
      last = value;
      found.count++;
    }
  }

  it.each([
    { capacity: 64, maxCapacity: 64, start: 2 ** 31 - 500 },
    { capacity: 64, maxCapacity: 64, start: -500 },
    { capacity: 2, maxCapacity: 1000, start: 2 ** 31 - 500 },
    { capacity: 2, maxCapacity: 1000, start: -500 },
  ])('gives each number once among 1 producer and 3 consumers: %j', async (options) => {
    const deque = new SharedDeque(options);
    const words = startAt(deque, dequeWords, options.start);
    const [taken, started, done] = [COUNT, 1, 1].map((length) => sharedArray(Int32Array, length));
    const data = { taken, started, done, ringWord: dequeWords.RING };
    const [rings, ...consumers] = await Promise.all(
      [produce, consume, consume, consume].map((body) => inThread(deque, body, data)),
    );
    expect(taken.findIndex((times) => times !== 1)).toBe(-1);
    expect(consumers.map(({ backwards }) => backwards)).toEqual([0, 0, 0]);
    expect(consumers.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThan(500);
    expect(Math.sign(words[dequeWords.TAIL])).toBe(-Math.sign(options.start));
    expect(rings > 3).toBe(options.maxCapacity > options.capacity);
  });

  it('keeps the head to one thread', async () => {
    const deque = new SharedDeque({ capacity: 2 });
    deque.pushHead(1);
    for (const body of [(deque) => deque.pushHead(2), (deque) => deque.popHead()]) {
      await expect(inThread(deque, body)).rejects.toThrow('another thread is the producer');
    }
    expect(deque.size).toBe(1);
  });
});

describe('ReentrantLock', () => {
  it('lets in one thread at a time', async () => {
    async function count(lock, { total, blocking }, nap) {
      for (let i = 0; i < 20_000; i++) {
        if (blocking) lock.lockSync();
        else await lock.lock();
        lock.lockSync();
        const before = total[0];
        lock.unlock();
        if (i % 200 === 0) nap();
        total[0] = before + 1;
        lock.unlock();
      }
    }
    const lock = new ReentrantLock();
    const total = sharedArray(Float64Array, 1);
    await Promise.all(
      [true, true, false].map((blocking) => inThread(lock, count, { total, blocking })),
    );
    expect(total[0]).toBe(60_000);
  });

  it('cannot be taken or unlocked by another thread', async () => {
    const lock = new ReentrantLock();
    lock.lockSync();
    expect(await inThread(lock, (lock) => [lock.tryLock(), lock.isHeld])).toEqual([false, false]);
    await expect(inThread(lock, (lock) => lock.unlock())).rejects.toThrow('does not hold');
    await expect(inThread(lock, (lock) => lock.lockSync({ timeout: 5 }))).rejects.toThrow('Timed');
    lock.unlock();
    expect(await inThread(lock, (lock) => lock.tryLock())).toBe(true);
  });
});

describe('OptimisticLock', () => {
  const peek = (lock) => {
    if (!lock.tryReadLock()) return false;
    lock.readUnlock();
    return true;
  };

  it('shows readers, locked or validated, only whole writes', async () => {
    async function write(lock, { values, blocking }, nap) {
      for (let i = 0; i < 15_000; i++) {
        if (blocking) lock.writeLockSync();
        else await lock.writeLock();
        const next = values[0] + 1;
        values.fill(next, 1);
        if (i % 200 === 0) nap();
        values[0] = next;
        lock.writeUnlock();
        if (i % 200 === 100) nap();
      }
    }
    function read(lock, { values, optimistic }, nap) {
      let torn = 0;
      for (let i = 0; ; i++) {
        const stamp = optimistic ? lock.stamp() : lock.readLockSync();
        const first = values[0];
        if (i % 100 === 0) nap();
        const whole = values.every((value) => value === first);
        if (!optimistic) lock.readUnlock();
        else if (!lock.validate(stamp)) continue;
        if (!whole) torn++;
        if (first === 30_000) return torn;
      }
    }
    const lock = new OptimisticLock();
    const values = sharedArray(Float64Array, 32);
    const [torn] = await Promise.all([
      Promise.all(
        [true, false, false].map((optimistic) => inThread(lock, read, { values, optimistic })),
      ),
      ...[true, false].map((blocking) => inThread(lock, write, { values, blocking })),
    ]);
    expect([...torn, values[0]]).toEqual([0, 0, 0, 30_000]);
  });

  it('keeps new readers behind a waiting writer, until it gives up', async () => {
    const lock = new OptimisticLock();
    lock.readLockSync();
    expect(await inThread(lock, peek)).toBe(true);
    const [first, second] = [new AbortController(), new AbortController()];
    const writes = Promise.allSettled([lock.writeLock(first), lock.writeLock(second)]);
    expect(await inThread(lock, peek)).toBe(false);
    first.abort();
    await vi.waitFor(async () => expect(await inThread(lock, peek)).toBe(false), 30_000);
    const reader = inThread(lock, (lock) => lock.readLock().then(() => lock.readUnlock()));
    second.abort();
    await Promise.all([writes, reader]);
    await expect(inThread(lock, (lock) => lock.writeLockSync({ timeout: 5 }))).rejects.toThrow(
      'Timed',
    );
    expect(await inThread(lock, peek)).toBe(true);
  });

  /** A lock that this thread reads, and whose only writer was terminated while it waited. */
  async function abandoned(method) {
    const lock = new OptimisticLock();
    lock.readLockSync();
    const source = `require(${built}).OptimisticLock
      .attach(require('node:worker_threads').workerData).${method}()`;
    const writer = new Worker(source, { eval: true, workerData: lock.handle });
    await vi.waitFor(async () => expect(await inThread(lock, peek)).toBe(false), 30_000);
    await writer.terminate();
    return lock;
  }

  it('lets readers in again after a waiting writer is terminated', async () => {
    const [held, blocked, free] = await Promise.all(
      ['writeLock', 'writeLockSync', 'writeLockSync'].map(abandoned),
    );
    free.readUnlock();
    const results = await Promise.all([
      inThread(held, (lock) => lock.readLock({ timeout: 30_000 }).then(() => 'read')),
      inThread(blocked, (lock) => lock.readLockSync({ timeout: 30_000 }) ?? 'read'),
      vi.waitUntil(() => free.tryReadLock(), 30_000),
    ]);
    expect(results).toEqual(['read', 'read', true]);
  });

  it('keeps readers behind a live writer for longer than a dead one would', async () => {
    const lock = new OptimisticLock();
    lock.readLockSync();
    const write = lock.writeLock();
    const read = inThread(lock, (lock) => lock.readLockSync({ timeout: 1500 }));
    await expect(read).rejects.toThrow('Timed');
    lock.readUnlock();
    await write;
  });

  it("cannot be unlocked for another thread's hold", async () => {
    const lock = new OptimisticLock();
    lock.readLockSync();
    await expect(inThread(lock, (lock) => lock.readUnlock())).rejects.toThrow('does not hold');
    lock.readUnlock();
    lock.writeLockSync();
    await expect(inThread(lock, (lock) => lock.writeUnlock())).rejects.toThrow('does not hold');
  });
});
