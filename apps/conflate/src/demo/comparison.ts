import type { Clock } from '@keyq/async';
import { ConflatingQueue } from '@keyq/conflating-queue';
import { Deque } from '@keyq/keyed-index';
import { type Quote, quotes } from './feed.ts';

/** What a consumer spends on each quote, in milliseconds. */
export const WORK = 5;

interface QuoteQueue {
  readonly size: number;
  push(quote: Quote): unknown;
  shift(): Quote | undefined;
}

/** A queue, and the prices that its consumer has got from it. */
export class Consumer {
  readonly queue: QuoteQueue;
  readonly board = new Map<string, Quote>();
  handled = 0;

  constructor(queue: QuoteQueue) {
    this.queue = queue;
  }

  consumeOne(): void {
    const quote = this.queue.shift();
    if (!quote) return;
    this.board.set(quote.symbol, quote);
    this.handled++;
  }

  /** The age of the oldest price on the board. */
  stalest(now: number): number {
    return now - Math.min(now, ...Array.from(this.board.values(), (quote) => quote.at));
  }
}

/** One feed into two real queues, each with an equally slow consumer, in the clock's own time. */
export class Comparison {
  readonly fifo = new Consumer(new Deque<Quote>());
  readonly conflating = new Consumer(new ConflatingQueue({ key: (quote: Quote) => quote.symbol }));
  /** The true price of each symbol. */
  readonly market = new Map<string, Quote>();
  sent = 0;
  /** Milliseconds from the start to the last step. */
  now = 0;
  readonly #clock: Clock;
  readonly #start: number;
  readonly #feed = quotes(1);
  #next = this.#feed.next().value;

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#start = clock.now();
  }

  /** Both consumers work on one quote. Meanwhile the feed goes on, however long that takes. */
  async step(): Promise<void> {
    await new Promise<void>((resolve) => this.#clock.setTimer(resolve, WORK));
    this.now = this.#clock.now() - this.#start;
    for (; this.#next.at < this.now; this.#next = this.#feed.next().value) {
      this.market.set(this.#next.symbol, this.#next);
      this.fifo.queue.push(this.#next);
      this.conflating.queue.push(this.#next);
      this.sent++;
    }
    this.fifo.consumeOne();
    this.conflating.consumeOne();
  }
}
