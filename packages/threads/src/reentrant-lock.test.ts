import { expect, it } from 'vitest';
import { ReentrantLock } from './index.ts';

it('counts the holds of a thread, through any object', async () => {
  const lock = new ReentrantLock();
  const same = ReentrantLock.attach(structuredClone(lock.handle));
  lock.lockSync();
  await same.lock();
  expect(lock.tryLock()).toBe(true);
  same.unlock();
  same.unlock();
  expect(lock.isHeld).toBe(true);
  lock.unlock();
  expect(same.isHeld).toBe(false);
  expect(() => lock.unlock()).toThrow('Cannot unlock: this thread does not hold the lock');
});

it('does not lock on an aborted signal or a bad option', async () => {
  const lock = new ReentrantLock();
  await expect(lock.lock({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(() => lock.lock({ timeout: -1 })).toThrow(RangeError);
  expect(() => lock.lockSync({ timeout: '1' })).toThrow(TypeError);
  expect(() => new ReentrantLock({ clock: 1 })).toThrow('clock must be a Clock');
  expect(lock.isHeld).toBe(false);
});
