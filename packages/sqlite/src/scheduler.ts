import { systemClock } from '@keyq/async';
import { bindContext, nextTurn, realNow, setRealTimer } from '@keyq/async/internal';
import type { Awaitable } from '@keyq/work-queue';
import { busyError, hasCode } from './errors.ts';
import type { JoinRecord } from './join-record.ts';

export type TransactionMode = 'join' | 'explicit';

/** Decides when a piece of work runs. `timeout` replaces `busyTimeout`; even at 0 there is one try. */
export type Schedule = <R>(work: () => R, timeout?: number) => Awaitable<R>;

/** What a scheduler needs of a connection. */
interface Runner {
  run<R>(work: () => R): R;
  inTransaction(): boolean;
}

/** Between the pages of a long change, so that another process finds the lock free. */
export const PAGE_PAUSE = 4;
/** The event loop gets a turn after this many pieces of waiting work, or this many milliseconds. */
const WORK_PER_TURN = 250;
const TURN_LENGTH = 10;

interface Waiting {
  readonly work: (previous: unknown) => unknown;
  readonly hasMore: ((result: unknown) => boolean) | undefined;
  readonly timeout: number;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  deadline: number;
  /** The result of its last page that was committed. */
  previous?: unknown;
  /** What it gave when it last ran in a caller's transaction, and where that was recorded. */
  joined?: { readonly result: unknown; readonly record: JoinRecord };
}

const LOCKED_BY_CALLER =
  'The database is locked by an open transaction on the same connection. ' +
  'A call that belongs to it needs { transaction: true }';

/** On real time: under a test's fake timers, a lock is still released in its own time. */
export function pause(delay: number): Promise<void> {
  return new Promise((resolve) => setRealTimer(resolve, delay));
}

/** What work fails with. If it ran in a transaction that may commit, that must not invite a retry. */
function failureOf({ joined }: Waiting, serial: number, cause: unknown): unknown {
  try {
    if (!joined || joined.record.read() < serial) return cause;
  } catch {
    // So it is unknown.
  }
  const message =
    'The call ran in a transaction, ahead of a later call that joined it, and is stored if that ' +
    `was committed. Cannot tell: ${(cause as Error).message}`;
  return Object.assign(new Error(message, { cause }), { code: 'ERR_KEYQ_OUTCOME_UNKNOWN' });
}

/**
 * Runs work in the order it came, outside any caller's transaction. While another connection holds
 * the lock, it tries again for up to `busyTimeout`, and lets the event loop run meanwhile.
 */
export class Scheduler {
  readonly #runner: Runner;
  readonly #busyTimeout: number;
  readonly #mode: TransactionMode | undefined;
  /** By serial number, which run without a gap up to `#serial`. */
  readonly #waiting = new Map<number, Waiting>();
  #serial = 0;
  #isRunning = false;

  constructor(runner: Runner, busyTimeout: number, mode?: TransactionMode) {
    this.#runner = runner;
    this.#busyTimeout = busyTimeout;
    this.#mode = mode;
  }

  readonly schedule: Schedule = (work, timeout) => this.schedulePages(work, undefined, timeout);

  /** While `hasMore` is true of its result, the work keeps its turn and runs again with that. */
  schedulePages<R>(
    work: (previous: R | undefined) => R,
    hasMore: ((result: R) => boolean) | undefined,
    timeout = this.#busyTimeout,
  ): Awaitable<R> {
    let previous: R | undefined;
    try {
      if (this.#waiting.size === 0 && !this.#runner.inTransaction()) {
        previous = this.#runner.run(() => work(undefined));
        if (!hasMore?.(previous)) return previous;
      }
    } catch (error) {
      if (!hasCode(error, 'BUSY')) throw error;
    }
    return new Promise<R>((resolve, reject) => {
      const deadline = systemClock.now() + timeout;
      const call = {
        work: bindContext(work),
        hasMore,
        timeout,
        resolve,
        reject,
        deadline,
        previous,
      };
      this.#waiting.set(++this.#serial, call as Waiting);
      if (!this.#isRunning) void this.#runWaiting();
    });
  }

  /**
   * Runs the waiting work in the caller's open transaction, so that a call which joins that does not
   * overtake it. The work goes on waiting, and runs again if the transaction is rolled back.
   */
  joinWaiting(record: JoinRecord): void {
    if (this.#waiting.size === 0) return;
    const joinFrom = (recorded: number): void => {
      const first = Math.max(recorded, this.#serial - this.#waiting.size) + 1;
      for (let serial = first; serial <= this.#serial; serial++) {
        const waiting = this.#waiting.get(serial)!;
        let result = waiting.work(waiting.previous);
        while (waiting.hasMore?.(result)) result = waiting.work(result);
        waiting.joined = { result, record };
      }
    };
    this.#runner.run(() => record.advance(this.#serial, joinFrom));
  }

  async #runWaiting(): Promise<void> {
    this.#isRunning = true;
    await undefined;
    let turnEnd = realNow() + TURN_LENGTH;
    for (const [serial, waiting] of this.#waiting) {
      for (let delay = this.#try(serial, waiting); delay > 0; delay = this.#try(serial, waiting)) {
        await pause(delay);
        turnEnd = realNow() + TURN_LENGTH;
      }
      this.#waiting.delete(serial);
      if (serial % WORK_PER_TURN === 0 || realNow() > turnEnd) {
        await new Promise<void>(nextTurn);
        turnEnd = realNow() + TURN_LENGTH;
      }
    }
    this.#isRunning = false;
  }

  /** Returns how long to pause before the next try, or 0 once the work is settled. */
  #try(serial: number, waiting: Waiting): number {
    const retryDelay = 1 + 2 * Math.random();
    try {
      if (this.#runner.inTransaction()) {
        // The transaction may be awaiting this very call, and would then never end.
        if (this.#mode === 'explicit') throw busyError(LOCKED_BY_CALLER);
        return retryDelay;
      }
      const { joined } = waiting;
      const result = this.#runner.run(() =>
        joined && joined.record.read() >= serial ? joined.result : waiting.work(waiting.previous),
      );
      if (waiting.hasMore?.(result)) {
        waiting.previous = result;
        waiting.deadline = systemClock.now() + waiting.timeout;
        return PAGE_PAUSE;
      }
      waiting.resolve(result);
    } catch (error) {
      if (hasCode(error, 'BUSY') && systemClock.now() < waiting.deadline) return retryDelay;
      waiting.reject(failureOf(waiting, serial, error));
    }
    return 0;
  }
}
