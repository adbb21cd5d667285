import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import type { Clock } from '@keyq/async';
import { TIMED_OUT } from './check.mjs';

/** A user's `Clock`, which moves only when told to. */
export class OwnClock implements Clock {
  #now = 0;
  readonly #timers = new Set<{ due: number; callback: () => void }>();

  now(): number {
    return this.#now;
  }

  setTimer(callback: () => void, delay: number): () => void {
    const timer = { due: this.#now + delay, callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  async advance(duration: number): Promise<void> {
    const end = this.#now + duration;
    do await setImmediate();
    while (this.#fireNext(end));
    this.#now = end;
  }

  /** Goes from timer to timer until the promise settles. */
  async run<T>(promise: Promise<T>): Promise<T> {
    let settled = false;
    Promise.allSettled([promise]).then(() => {
      settled = true;
    });
    for (await setImmediate(); !settled; await setImmediate()) this.#fireNext(Infinity);
    return promise;
  }

  /** Asserts that this clock, and no other, times a wait. */
  async timesOut(wait: (options: { timeout: number }) => Promise<unknown>): Promise<void> {
    const deadline = this.#now + 600_000;
    await assert.rejects(this.run(wait({ timeout: 600_000 })), TIMED_OUT);
    assert.ok(this.#now >= deadline);
  }

  #fireNext(end: number): boolean {
    const [timer] = [...this.#timers].sort((a, b) => a.due - b.due);
    if (!timer || timer.due > end) return false;
    this.#timers.delete(timer);
    this.#now = Math.max(this.#now, timer.due);
    timer.callback();
    return true;
  }
}
