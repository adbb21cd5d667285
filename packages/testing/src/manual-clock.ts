import type { Clock } from '@keyq/async';
import { settle } from './promises.ts';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
  readonly background: boolean;
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  #now = 0;
  /** By due time, and among equals in the order they were set. */
  #timers: Timer[] = [];

  /** How many timers are set. */
  get timers(): number {
    return this.#timers.length;
  }

  /** How many timers would keep a process alive. */
  get foregroundTimers(): number {
    return this.#timers.filter((timer) => !timer.background).length;
  }

  now(): number {
    return this.#now;
  }

  setTimer(callback: () => void, delay: number, background = false): () => void {
    const timer = { due: this.#now + delay, callback, background };
    const after = this.#timers.findLastIndex((other) => other.due <= timer.due);
    this.#timers.splice(after + 1, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  /** Moves time on and fires the timers that fall due, all before any promise callback runs. */
  advanceSync(duration: number): void {
    const end = this.#now + duration;
    while (this.#fireNext(end));
    this.#now = end;
  }

  /** Moves time on as an event loop would: promise callbacks run before and after each timer. */
  async advance(duration: number): Promise<void> {
    const end = this.#now + duration;
    do await settle();
    while (this.#fireNext(end));
    this.#now = end;
  }

  #fireNext(end: number): boolean {
    const timer = this.#timers[0];
    if (!timer || timer.due > end) return false;
    this.#timers.shift();
    this.#now = timer.due;
    timer.callback();
    return true;
  }
}
