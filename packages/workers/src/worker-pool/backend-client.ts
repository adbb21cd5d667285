import { type Clock, WaitGroup } from '@keyq/async';
import { failureOf } from '@keyq/async/internal';
import type { Awaitable, Lease, RepeatOptions, WorkQueueBackend } from '@keyq/work-queue';
import { backoff, IS_POOL } from '@keyq/work-queue/internal';

export type Ending = 'ack' | 'fail' | 'release' | 'repeat';

const TAKE_RETRY = { attempts: Infinity, minDelay: 100, maxDelay: 5000, jitter: 0.2 };
/** A lease that cannot be ended within these few seconds is left to expire. */
const END_RETRY = { ...TAKE_RETRY, attempts: 6 };

interface Owner<K, V> {
  /** A take has ended, with these leases or none. */
  receive(leases: Lease<K, V>[]): void;
  /** The queue will never give another lease. */
  closed(): void;
  report(error: unknown): void;
}

/** By its code alone, unlike `instanceof`: a user's backend may give it to an error of its own. */
function isClosedError(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'ERR_KEYQ_CLOSED';
}

/** `detail` is the reason for a failure, or the options of a repeat. */
function endLease(
  lease: Lease<unknown, unknown>,
  ending: Ending,
  detail: unknown,
): Awaitable<boolean> {
  if (ending === 'ack') return lease.ack();
  if (ending === 'fail') return lease.fail(detail);
  return ending === 'repeat' ? lease.repeat!(detail as RepeatOptions) : lease.release();
}

/** A pool's calls to its backend, any of which may be slow or fail. Nothing here throws. */
export class BackendClient<K, V> {
  /** The calls that have yet to end, with their retries. */
  readonly calls: WaitGroup;
  readonly #queue: WorkQueueBackend<K, V>;
  readonly #clock: Clock;
  readonly #owner: Owner<K, V>;
  /** How many leases the one take in progress asked for, or 0. */
  #asked = 0;
  /** Serves one take after another, until it has to cancel one. */
  #controller: AbortController | undefined;
  #failures = 0;
  /** Set during the pause after a failed take. */
  #cancelPause: (() => void) | undefined;

  constructor(queue: WorkQueueBackend<K, V>, clock: Clock, owner: Owner<K, V>) {
    this.calls = new WaitGroup({ clock });
    this.#queue = queue;
    this.#clock = clock;
    this.#owner = owner;
  }

  /** A lease without waiting, unless that would overtake those of the take in progress. */
  tryTake(): Lease<K, V> | undefined {
    if (this.#asked > 0 || this.#cancelPause !== undefined) return undefined;
    try {
      return this.#queue.tryTake?.();
    } catch (error) {
      this.#pauseAfter(error);
      return undefined;
    }
  }

  /** Sees to it that a take is in progress for at most `count` leases, or none for 0. */
  request(count: number): void {
    if (this.#asked > count) {
      this.#controller?.abort(null);
      this.#controller = undefined;
    } else if (count === 0) {
      this.#cancelPause?.();
      this.#cancelPause = undefined;
    } else if (this.#asked === 0 && !this.#cancelPause) {
      this.#take(count);
    }
  }

  /** As `end`, without its choice of ending, which would cost every job. */
  ack(lease: Lease<K, V>): void {
    let answer: Awaitable<boolean>;
    try {
      answer = lease.ack();
      if (answer === true) return;
    } catch (failure) {
      answer = Promise.reject(failure);
    }
    if (answer !== false) this.#confirm(answer, lease, 'ack', undefined);
  }

  end(lease: Lease<K, V>, ending: Ending, detail?: unknown): void {
    let answer: Awaitable<boolean>;
    try {
      answer = endLease(lease, ending, detail);
      if (typeof answer === 'boolean') return;
    } catch (failure) {
      answer = Promise.reject(failure);
    }
    this.#confirm(answer, lease, ending, detail);
  }

  /** A lease ends only once, so it is safe to repeat a call whose fate is unknown. */
  async #confirm(
    first: Promise<boolean>,
    lease: Lease<K, V>,
    ending: Ending,
    detail: unknown,
  ): Promise<void> {
    this.calls.add();
    for (let attempt = 1; ; attempt++) {
      try {
        await (attempt === 1 ? first : endLease(lease, ending, detail));
        break;
      } catch (error) {
        this.#owner.report(error);
        const delay = backoff(END_RETRY, attempt);
        if (delay === undefined || isClosedError(error)) break;
        await new Promise<void>((resolve) => this.#clock.setTimer(resolve, delay));
      }
    }
    this.calls.done();
  }

  async #take(count: number): Promise<void> {
    this.#controller ??= new AbortController();
    const { signal } = this.#controller;
    this.#asked = count;
    this.calls.add();
    let leases: Lease<K, V>[] = [];
    try {
      leases = await this.#queue.takeBatch(count, { signal, [IS_POOL]: true });
      this.#failures = 0;
    } catch (error) {
      const failure = failureOf(this.#queue);
      const hasFailed = failure !== undefined && Object.is(error, failure.error);
      if (hasFailed) this.#owner.report(error);
      if (hasFailed || isClosedError(error)) this.#owner.closed();
      else if (!signal.aborted) this.#pauseAfter(error);
    }
    this.#asked = 0;
    this.#owner.receive(leases);
    this.calls.done();
  }

  #pauseAfter(error: unknown): void {
    const resume = (): void => {
      this.#cancelPause = undefined;
      this.#owner.receive([]);
    };
    this.#cancelPause = this.#clock.setTimer(resume, backoff(TAKE_RETRY, ++this.#failures)!);
    this.#owner.report(error);
  }
}
