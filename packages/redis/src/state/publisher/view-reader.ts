import type { Clock } from '@keyq/async';
import { nextTurn } from '@keyq/async/internal';
import type { Change, View } from '@keyq/conflating-queue';

/** How long a view that has thrown is left alone. Only a `copy` function makes it throw. */
const PAUSE_AFTER_ERROR = 1000;

export interface ViewReaderHost<T> {
  readonly clock: Clock;
  readonly interval: number;
  onChanges(changes: Change<string, T>[]): void;
  /** A pull may give something now. */
  onReady(): void;
  onError(error: unknown): void;
}

/**
 * Takes changes from a view only when asked, so that the view does the conflating. With an
 * `interval` it takes them in rounds, each of which has the keys that waited at its start.
 */
export class ViewReader<T> {
  readonly #view: View<string, T>;
  readonly #host: ViewReaderHost<T>;
  #taken = 0;
  /** The value of `#taken` at which the round ends. */
  #roundEnd = 0;
  #nextRound = -Infinity;
  /** The last pull was a whole one, so the event loop is owed a turn. */
  #wasFull = false;
  #isWaiting = false;
  #cancelTimer: (() => void) | undefined;
  #isClosed = false;

  constructor(view: View<string, T>, host: ViewReaderHost<T>) {
    this.#view = view;
    this.#host = host;
  }

  pull(max: number): void {
    const { clock, interval } = this.#host;
    if (this.#isClosed) return;
    if (this.#taken >= this.#roundEnd) {
      if (clock.now() < this.#nextRound || this.#view.isEmpty) return;
      this.#roundEnd = this.#taken + (interval > 0 ? this.#view.size : max);
      this.#nextRound = clock.now() + interval;
    }
    try {
      const changes = this.#view.drain(Math.min(max, this.#roundEnd - this.#taken));
      this.#wasFull = changes.length === max;
      this.#taken = this.#view.isEmpty ? this.#roundEnd : this.#taken + changes.length;
      this.#host.onChanges(changes);
    } catch (error) {
      this.#roundEnd = this.#taken;
      this.#nextRound = clock.now() + PAUSE_AFTER_ERROR;
      this.#host.onError(error);
    }
  }

  /** Starts a round now. Gives a test of whether all the changes that wait have been taken. */
  checkpoint(): () => boolean {
    const end = this.#taken + this.#view.size;
    this.#roundEnd = Math.max(this.#roundEnd, end);
    this.#nextRound = this.#host.clock.now() + this.#host.interval;
    if (this.#cancelTimer) this.#ready();
    return () => this.#taken >= end;
  }

  /** Asks for one call of `onReady`. */
  wait(): void {
    if (this.#isWaiting || this.#isClosed) return;
    this.#isWaiting = true;
    const { clock } = this.#host;
    const delay = this.#taken < this.#roundEnd ? 0 : this.#nextRound - clock.now();
    if (delay > 0) this.#cancelTimer = clock.setTimer(() => this.#ready(), delay);
    else if (this.#wasFull || this.#taken < this.#roundEnd) nextTurn(() => this.#ready());
    else {
      this.#view.ready().then(
        (hasChange) => hasChange && this.#ready(),
        (error: unknown) => this.#host.onError(error),
      );
    }
    this.#wasFull = false;
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelTimer?.();
    // Closing would make a change of each key that waits.
    this.#view.clear();
    this.#view.close();
  }

  #ready(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#isWaiting = false;
    if (!this.#isClosed) this.#host.onReady();
  }
}
