import { type Clock, systemClock } from '@keyq/async';
import {
  aList,
  anObject,
  nextTurn,
  type Rule,
  reporter,
  requireOption,
  WaitList,
  waitThrough,
} from '@keyq/async/internal';
import { copyData, type StateTable } from '@keyq/conflating-queue/internal';
import { backoff, type Settings } from '@keyq/work-queue/internal';
import type { InformerOptions, WatchEvent } from './options.ts';
import { untilAborted } from './until-aborted.ts';

/** A watch that ends without an event, and sooner than this, did not really open. */
const SHORT_WATCH = 1000;
/** A watch that always has an event at hand must not keep timers and I/O from their turn. */
const EVENTS_PER_TURN = 4096;

const anEventType: Rule = ['string', '"set", "delete" or "bookmark"', () => false];

const aWatch: Rule<object> = [
  'object',
  'an async iterable',
  (value) => Symbol.asyncIterator in value || Symbol.iterator in value,
];

function log(error: unknown): void {
  console.error('keyq: an informer could not list or watch its source', error);
}

/** Lists and watches a source, and writes what it learns into a table, until that is closed. */
export class Reflector<T, K, C> {
  lastError: unknown;
  readonly #options: InformerOptions<T, K, C>;
  readonly #retry: Settings<unknown>['retry'];
  readonly #table: StateTable<K, T>;
  readonly #clock: Clock;
  readonly #report: (error: unknown) => void;
  /** The list, watch or pause in progress. Serving it ends it, whether or not it heeds its signal. */
  readonly #step = new WaitList();
  #cursor: C | undefined;
  #events = 0;
  /** Attempts since the source last worked. */
  #failures = 0;

  constructor(
    options: InformerOptions<T, K, C>,
    retry: Settings<unknown>['retry'],
    table: StateTable<K, T>,
  ) {
    this.#options = options;
    this.#retry = retry;
    this.#table = table;
    this.#clock = options.clock ?? systemClock;
    this.#report = reporter('an informer', options.onError ?? log);
  }

  /** Never rejects. */
  async run(onListed: () => void): Promise<void> {
    const { watch, interval = Infinity } = this.#options;
    while (!this.#table.isClosed) {
      try {
        await waitThrough(this.#step, (signal) => this.#list(signal), undefined);
        onListed();
        if (watch) {
          await this.#watchAndRelist(interval);
        } else {
          this.#failures = 0;
          await this.#pause(interval);
        }
      } catch (error) {
        if (this.#table.isClosed) return;
        this.#noteFailure(error);
        await this.#pause(this.#nextDelay());
      }
    }
  }

  /** To call after closing the table. */
  stop(): void {
    this.#step.serveAll();
  }

  /** Goes on until a watch throws. A list that fails leaves the cursor good, so watching resumes. */
  async #watchAndRelist(interval: number): Promise<void> {
    for (let failedLists = 0; ; ) {
      const delay = failedLists > 0 ? backoff(this.#retry, failedLists)! : interval;
      await this.#watchUntil(this.#clock.now() + delay);
      if (this.#table.isClosed) return;
      try {
        await waitThrough(this.#step, (signal) => this.#list(signal), undefined);
        failedLists = 0;
      } catch (error) {
        if (this.#table.isClosed) return;
        this.#noteFailure(error);
        failedLists++;
      }
    }
  }

  #noteFailure(error: unknown): void {
    this.lastError = error;
    this.#report(error);
  }

  async #list(signal: AbortSignal): Promise<void> {
    // A step starts before it can be ended, and the user's function may close the informer.
    await undefined;
    if (signal.aborted) return;
    const listing = await this.#options.list({ signal });
    requireOption('list', 'the result of list', listing, anObject);
    requireOption('list', 'items, in the result of list,', listing.items, aList);
    this.#table.replace(this.#withKeys(listing.items));
    this.#cursor = listing.cursor;
  }

  *#withKeys(items: Iterable<T>): Iterable<[K, T]> {
    for (const item of items) yield [this.#keyOf(item), this.#stateOf(item)];
  }

  /** Opens one watch after another, until the next list is due. */
  async #watchUntil(nextList: number): Promise<void> {
    const clock = this.#clock;
    let isListDue = false;
    const endWatch = (): void => {
      isListDue = true;
      this.#failures = 0;
      this.#step.serveAll();
    };
    const cancel =
      nextList < Infinity
        ? clock.setTimer(endWatch, Math.max(0, nextList - clock.now()))
        : undefined;
    try {
      while (!isListDue && !this.#table.isClosed) {
        const [openedAt, eventsBefore] = [clock.now(), this.#events];
        try {
          await waitThrough(this.#step, (signal) => this.#watch(signal), undefined);
        } catch (error) {
          // A list is costly, so a source that fails now and then does not get the shortest pause.
          if (clock.now() - openedAt >= this.#retry.maxDelay) this.#failures = 0;
          throw error;
        }
        if (this.#events > eventsBefore || clock.now() - openedAt >= SHORT_WATCH)
          this.#failures = 0;
        if (!isListDue) await this.#pause(this.#nextDelay());
      }
    } finally {
      cancel?.();
    }
  }

  async #watch(signal: AbortSignal): Promise<void> {
    await undefined;
    if (signal.aborted) return;
    const source = await this.#options.watch!({ cursor: this.#cursor as C, signal });
    requireOption('watch', 'the result of watch', source, aWatch);
    let nextTurnAt = this.#events + EVENTS_PER_TURN;
    for await (const events of untilAborted(source, signal)) {
      if (signal.aborted) return;
      if (Array.isArray(events)) for (const event of events) this.#apply(event);
      else this.#apply(events);
      if (this.#events >= nextTurnAt) {
        nextTurnAt = this.#events + EVENTS_PER_TURN;
        await new Promise<void>(nextTurn);
      }
    }
  }

  #apply(event: WatchEvent<T, K, C>): void {
    if (event?.type === 'set') {
      if (event.item === undefined) throw new TypeError('Cannot watch: a "set" event has no item');
      if (this.#table.set(this.#keyOf(event.item), this.#stateOf(event.item)) === 'full') {
        throw new RangeError(`Cannot watch: the limit is ${this.#table.size} keys`);
      }
    } else if (event?.type === 'delete') {
      if (event.key === undefined) throw new TypeError('Cannot watch: a "delete" event has no key');
      this.#table.delete(event.key);
    } else if (event?.type !== 'bookmark') {
      const { type } = Object(event);
      requireOption('watch', "each event's type", type, anEventType);
    }
    if (event.cursor !== undefined) this.#cursor = event.cursor;
    this.#events++;
  }

  #keyOf(item: T): K {
    const key = this.#options.key(item);
    if (key === undefined) throw new TypeError('Cannot keep an item: its key is undefined');
    return key;
  }

  /** The default `equals` needs a copy: an item that its source changes in place equals itself. */
  #stateOf(item: T): T {
    return this.#options.equals ? item : copyData(item);
  }

  #nextDelay(): number {
    return backoff(this.#retry, ++this.#failures)!;
  }

  #pause(delay: number): Promise<void> {
    const setTimer = (serve: () => void): (() => void) => this.#clock.setTimer(serve, delay);
    return this.#step.wait(() => {}, undefined, this.#table.isClosed, setTimer);
  }
}
