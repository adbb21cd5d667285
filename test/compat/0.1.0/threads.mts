import assert from 'node:assert/strict';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import {
  type BlockOptions,
  type ClockOptions,
  OptimisticLock,
  ReentrantLock,
  SharedConflatingQueue,
  type SharedConflatingQueueOptions,
  SharedDeque,
  type SharedDequeOptions,
  type SharedHandle,
  TimeoutError,
} from '@keyq/threads';
import { check, HOUR, has, is, patient, sameType } from './check.mjs';
import { OwnClock } from './own-clock.mjs';

interface Handles {
  queue: SharedHandle<'SharedConflatingQueue'>;
  deque: SharedHandle<'SharedDeque'>;
  reentrant: SharedHandle<'ReentrantLock'>;
  optimistic: SharedHandle<'OptimisticLock'>;
}

const blocking: BlockOptions = { timeout: HOUR };

/** Runs while the main thread holds both locks. */
async function otherThread(handles: Handles): Promise<void> {
  const clock = new OwnClock();
  const options: ClockOptions = { clock };
  const reentrant = ReentrantLock.attach(handles.reentrant, options);
  is([reentrant.isHeld, reentrant.tryLock()], [false, false]);
  assert.throws(() => reentrant.lockSync({ timeout: 1 }), TimeoutError);
  await clock.timesOut((wait) => reentrant.lock(wait));

  const optimistic = OptimisticLock.attach(handles.optimistic, options);
  is([optimistic.tryReadLock(), optimistic.tryWriteLock()], [false, false]);
  await clock.timesOut((wait) => optimistic.readLock(wait));

  const queue = SharedConflatingQueue.attach(handles.queue, options);
  queue.push(0, [SharedDeque.attach(handles.deque).popTail()!]);
  queue.close();
  parentPort!.postMessage('done');
}

async function mainThread(): Promise<void> {
  await check('SharedConflatingQueue', async () => {
    const clock = new OwnClock();
    const options: SharedConflatingQueueOptions = { keys: 4, fields: 2, clock };
    const queue = new SharedConflatingQueue(options);
    await clock.timesOut((wait) => queue.ready(wait));
    const results = [
      queue.push(3, [1, 2]),
      queue.push(0, Float64Array.of(3, 4)),
      queue.push(3, [5, 6]),
    ];
    sameType<(typeof results)[number], 'added' | 'replaced' | 'closed'>(true);
    is(results, ['added', 'added', 'replaced']);
    has(queue, { keys: 4, fields: 2, size: 2, isClosed: false });
    is(queue.readySync(blocking), true);

    const seen: number[][] = [];
    const visit = (key: number, record: Float64Array) => seen.push([key, ...record]);
    is([queue.drain(visit, 1), queue.drain(visit)], [1, 1]);
    is(seen.join(' '), '3,5,6 0,3,4');
    queue[Symbol.dispose]();
    is(queue.push(0, [0, 0]), 'closed');
    is(SharedConflatingQueue.attach(queue.handle).readySync(), false);
  });

  await check('SharedDeque', () => {
    const options: SharedDequeOptions = { capacity: 2, maxCapacity: 4 };
    const deque = new SharedDeque(options);
    for (const n of [1, 2, 3, 4]) is(deque.pushHead(n), true);
    is(deque.pushHead(5), false);
    is([deque.popHead(), deque.popTail(), deque.size], [4, 1, 2]);
    const { kind, layout, buffer } = deque.handle;
    is(kind, 'SharedDeque');
    assert.ok(Number.isInteger(layout) && buffer instanceof SharedArrayBuffer);
    is([deque.handle].map(SharedDeque.attach)[0]!.size, 2);
  });

  await check('ReentrantLock', async () => {
    const lock = new ReentrantLock({ clock: new OwnClock() });
    is(lock.tryLock(), true);
    await lock.lock();
    lock.lockSync();
    for (let i = 0; i < 3; i++) {
      is(ReentrantLock.attach(lock.handle).isHeld, true);
      lock.unlock();
    }
    is(lock.isHeld, false);
    assert.throws(() => lock.unlock());
  });

  await check('OptimisticLock', async () => {
    const lock = new OptimisticLock({ clock: new OwnClock() });
    const stamp: bigint = lock.stamp();
    is(lock.tryReadLock(), true);
    await lock.readLock();
    lock.readLockSync(blocking);
    is(lock.tryWriteLock(), false);
    for (let i = 0; i < 3; i++) lock.readUnlock();
    is(lock.validate(stamp), true);
    await lock.writeLock(patient);
    lock.writeUnlock();
    is(OptimisticLock.attach(lock.handle).validate(stamp), false);
    lock.writeLockSync(blocking);
    lock.writeUnlock();
  });

  await check('handles work in another thread', async () => {
    const queue = new SharedConflatingQueue({ keys: 1, fields: 1 });
    const deque = new SharedDeque({ capacity: 2 });
    const reentrant = new ReentrantLock();
    const optimistic = new OptimisticLock();
    deque.pushHead(42);
    reentrant.lockSync();
    optimistic.writeLockSync();
    const handles: Handles = {
      queue: queue.handle,
      deque: deque.handle,
      reentrant: reentrant.handle,
      optimistic: optimistic.handle,
    };
    const worker = new Worker(new URL(import.meta.url), { workerData: handles });
    await Promise.all([once(worker, 'message'), queue.ready()]);
    const seen: number[] = [];
    queue.drain((_, record) => seen.push(...record));
    is(seen, [42]);
    is(await queue.ready(), false);
  });
}

await (isMainThread ? mainThread() : otherThread(workerData));
