import { systemClock } from '@keyq/async';

export interface Errand {
  /** Does anything still wait? */
  isWanted(): boolean;
  /** Asks the store, serves whom it can, and returns how long to rest. Never rejects. */
  look(): Promise<number>;
  watch(listener: () => void): () => void;
}

/**
 * Runs an errand, one look at a time, for as long as it is wanted. A wake during a look causes one
 * more, so no change goes unseen. While nothing waits it holds no timer and no watch.
 */
export class Lookout {
  readonly #errand: Errand;
  #looking: Promise<void> | undefined;
  #woken = false;
  #cancelTimer: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  constructor(errand: Errand) {
    this.#errand = errand;
  }

  /** Settles when no look is under way. */
  get finished(): Promise<void> | undefined {
    return this.#looking;
  }

  readonly wake = (): void => {
    this.#woken = true;
    if (!this.#looking && this.#errand.isWanted()) this.#looking = this.#run();
  };

  /** To call when something has stopped waiting. */
  relax(): void {
    if (this.#errand.isWanted()) return;
    this.#cancelTimer?.();
    this.#unwatch?.();
    this.#cancelTimer = this.#unwatch = undefined;
  }

  async #run(): Promise<void> {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    // The waits of one synchronous burst share a look.
    await undefined;
    while (this.#errand.isWanted()) {
      this.#woken = false;
      const rest = await this.#errand.look();
      if (this.#woken || rest <= 0 || !this.#errand.isWanted()) continue;
      this.#unwatch ??= this.#errand.watch(this.wake);
      if (rest < Infinity) this.#cancelTimer = systemClock.setTimer(this.wake, rest);
      break;
    }
    this.#looking = undefined;
  }
}
