import { observe, settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { OptimisticLock } from './index.ts';

it('validates a stamp until the next write lock, and never one taken during a write', () => {
  const lock = new OptimisticLock();
  const before = lock.stamp();
  lock.readLockSync();
  lock.readUnlock();
  expect([lock.validate(before), lock.validate(before)]).toEqual([true, true]);
  lock.writeLockSync();
  const during = lock.stamp();
  expect([lock.validate(before), lock.validate(during)]).toEqual([false, false]);
  lock.writeUnlock();
  expect([lock.validate(before), lock.validate(during)]).toEqual([false, false]);
  expect(lock.validate(lock.stamp())).toBe(true);
  expect(() => lock.validate(0)).toThrow('stamp must be a bigint from stamp(), got 0');
});

it("counts a thread's read locks by lock, through any object", () => {
  const lock = new OptimisticLock();
  const same = OptimisticLock.attach(structuredClone(lock.handle));
  expect([lock.tryReadLock(), lock.tryReadLock()]).toEqual([true, true]);
  expect(() => new OptimisticLock().readUnlock()).toThrow('does not hold a read lock');
  expect(() => lock.writeUnlock()).toThrow('does not hold the write lock');
  same.readUnlock();
  expect(lock.tryWriteLock()).toBe(false);
  same.readUnlock();
  expect(() => same.readUnlock()).toThrow('does not hold a read lock');
  expect(lock.tryWriteLock()).toBe(true);
  expect([same.tryWriteLock(), same.tryReadLock()]).toEqual([false, false]);
  same.writeUnlock();
  expect(() => lock.writeUnlock()).toThrow('does not hold the write lock');
});

it('throws where a thread would block on itself', () => {
  const lock = new OptimisticLock();
  lock.readLockSync();
  expect(() => lock.writeLockSync()).toThrow('this thread holds a read lock');
  lock.readUnlock();
  lock.writeLockSync();
  expect(() => lock.writeLockSync()).toThrow('this thread holds the write lock');
  expect(() => lock.readLockSync()).toThrow('this thread holds the write lock');
});

it('does not block a reader behind a write wait of its own thread', async () => {
  const lock = new OptimisticLock();
  lock.readLockSync();
  const write = lock.writeLock();
  lock.readUnlock();
  lock.readLockSync({ timeout: 0 });
  lock.readUnlock();
  await write;
  expect(lock.tryReadLock()).toBe(false);
});

it('keeps the async writers of one thread apart', async () => {
  const lock = new OptimisticLock();
  let total = 0;
  const add = async () => {
    await lock.writeLock();
    const before = total;
    await settle();
    total = before + 1;
    lock.writeUnlock();
  };
  await Promise.all(Array.from({ length: 20 }, add));
  expect(total).toBe(20);
});

it('stays free when a wait is aborted in the tick of the unlock', async () => {
  const lock = new OptimisticLock();
  const controller = new AbortController();
  lock.writeLockSync();
  const waits = [lock.writeLock(controller), lock.readLock(controller)].map(observe);
  lock.writeUnlock();
  controller.abort('no');
  await settle();
  expect(waits.map(({ reason }) => reason)).toEqual(['no', 'no']);
  expect(lock.tryWriteLock()).toBe(true);
});
