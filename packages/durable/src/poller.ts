import { systemClock } from '@keyq/async';
import { captureContext, runInContext } from '@keyq/async/internal';

/** A store's clock may step, so a time that it gives is asked for again this often. */
const MAX_SLEEP = 1000;

export interface PollTask {
  /** Does anything still wait? */
  hasWaiters(): boolean;
  /** Asks the store, serves whom it can, and returns the time until the next poll. Never rejects. */
  poll(): Promise<number>;
  watch(listener: () => void): () => void;
}

/**
 * Runs a task, one poll at a time, for as long as anything waits. A wake during a poll causes one
 * more, so no change goes unseen. While nothing waits it holds no timer and no watch.
 */
export class Poller {
  readonly #task: PollTask;
  readonly #context = captureContext();
  #polling: Promise<void> | undefined;
  #woken = false;
  #cancelTimer: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  constructor(task: PollTask) {
    this.#task = task;
  }

  /** Settles when no poll is under way. */
  get finished(): Promise<void> | undefined {
    return this.#polling;
  }

  readonly wake = (): void => {
    this.#woken = true;
    if (this.#polling || !this.#task.hasWaiters()) return;
    this.#polling = runInContext(this.#context, () => this.#run());
  };

  /** To call when something has stopped waiting. */
  stopIfIdle(): void {
    if (this.#task.hasWaiters()) return;
    this.#cancelTimer?.();
    this.#unwatch?.();
    this.#cancelTimer = this.#unwatch = undefined;
  }

  async #run(): Promise<void> {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    // The waits of one synchronous burst share a poll.
    await undefined;
    while (this.#task.hasWaiters()) {
      this.#woken = false;
      const nextPollIn = await this.#task.poll();
      if (this.#woken || nextPollIn <= 0 || !this.#task.hasWaiters()) continue;
      this.#unwatch ??= this.#task.watch(this.wake);
      if (nextPollIn < Infinity) {
        this.#cancelTimer = systemClock.setTimer(this.wake, Math.min(nextPollIn, MAX_SLEEP));
      }
      break;
    }
    this.#polling = undefined;
  }
}
