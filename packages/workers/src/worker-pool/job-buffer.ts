import type { Clock } from '@keyq/async';
import type { Lease } from '@keyq/work-queue';
import type { BackendClient } from './backend-client.ts';

/** The most leases in one take, so that a pool without a limit asks for a finite number. */
const MAX_TAKE = 1000;

/** What one call of a handler is given. A batch of one needs no array, which spares the collector. */
export type Work<K, V> = Lease<K, V> | Lease<K, V>[];

/** The leases that a pool has taken and not yet started, gathered into batches. */
export class JobBuffer<K, V> {
  readonly #backend: BackendClient<K, V>;
  readonly #clock: Clock;
  readonly #batchSize: number;
  readonly #batchWait: number;
  readonly #onBatchDue: () => void;
  /** Oldest first. */
  #held: Lease<K, V>[] = [];
  /** Set from when a short batch begins to wait until it is started or given back. */
  #cancelTimer: (() => void) | undefined;
  #isBatchDue = false;

  constructor(
    backend: BackendClient<K, V>,
    clock: Clock,
    { batchSize, batchWait }: { batchSize: number; batchWait: number },
    onBatchDue: () => void,
  ) {
    this.#backend = backend;
    this.#clock = clock;
    this.#batchSize = batchSize;
    this.#batchWait = batchWait;
    this.#onBatchDue = onBatchDue;
  }

  add(leases: Lease<K, V>[]): void {
    for (const lease of leases) this.#held.push(lease);
  }

  /** A full batch, or a short one that has waited long enough. */
  next(): Work<K, V> | undefined {
    const isDirect = this.#batchSize === 1 && this.#held.length === 0;
    return isDirect ? this.#backend.tryTake() : this.#nextHeld();
  }

  #nextHeld(): Work<K, V> | undefined {
    const held = this.#held;
    if (this.#batchSize === 1) {
      while (held.length > 0) {
        const lease = held.shift()!;
        if (this.#isWanted(lease)) return lease;
      }
      return this.#backend.tryTake();
    }
    while (held.length < this.#batchSize) {
      const lease = this.#backend.tryTake();
      if (!lease) break;
      held.push(lease);
    }
    if (held.length === 0) return undefined;
    if (held.length >= this.#batchSize || this.#isBatchDue || this.#batchWait === 0) {
      this.#resetTimer();
      const batch = held.splice(0, this.#batchSize).filter((lease) => this.#isWanted(lease));
      return batch.length > 0 ? batch : this.next();
    }
    this.#cancelTimer ??= this.#clock.setTimer(() => {
      this.#isBatchDue = true;
      this.#onBatchDue();
    }, this.#batchWait);
    return undefined;
  }

  /** Holds and asks for no more than this many workers can start, and gives the rest back. */
  fillFor(workers: number): void {
    const wanted = workers * this.#batchSize;
    const surplus = this.#held.length > wanted ? this.#held.splice(wanted) : [];
    if (this.#held.length === 0) this.#resetTimer();
    this.#backend.request(Math.min(wanted - this.#held.length, MAX_TAKE));
    for (const lease of surplus) this.#backend.end(lease, 'release');
  }

  /** Ends a lease that was cancelled before its handler could start. */
  #isWanted(lease: Lease<K, V>): boolean {
    if (!lease.isCancelled) return true;
    this.#backend.end(lease, 'release');
    return false;
  }

  #resetTimer(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#isBatchDue = false;
  }
}
