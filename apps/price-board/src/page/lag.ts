import type { Meter } from '../protocol.ts';

export interface Lag {
  /** How many items wait. */
  readonly backlog: number;
  /** For how many milliseconds the oldest has waited. */
  readonly staleness: number;
}

export interface Reading {
  readonly time: number;
  /** Updates a second, to the view's keys. */
  readonly feedRate: number;
  readonly keyq: Lag;
  readonly fifo: Lag;
}

const MAX_MARKS = 2000;

/** When the items of a first-in, first-out line arrived, from samples of their running total. */
class Arrivals {
  /** The first mark is the last one that has been served in full. */
  #marks: { time: number; total: number }[] = [];

  lag(time: number, total: number, served: number): Lag {
    this.#marks.push({ time, total });
    while (this.#marks[1] && this.#marks[1].total <= served) this.#marks.shift();
    if (this.#marks.length > MAX_MARKS) this.#marks = this.#marks.filter((_, i) => i % 2 === 0);
    const from = this.#marks[0]!;
    const to = this.#marks[1] ?? from;
    const share = served > from.total ? (served - from.total) / (to.total - from.total) : 0;
    const arrived = from.time + share * (to.time - from.time);
    return { backlog: Math.round(total - served), staleness: served < total ? time - arrived : 0 };
  }
}

/** Sets the real view beside a model of a FIFO that is read at the client's full speed. */
export class LagGauge {
  readonly #keyq = new Arrivals();
  readonly #fifo = new Arrivals();
  #fifoServed = 0;
  #last: Meter | undefined;

  read(meter: Meter, rowsPerSecond: number): Reading {
    const { time, pushed, added, taken } = meter;
    const last = this.#last ?? meter;
    const seconds = (time - last.time) / 1000;
    const served = Math.max(taken, this.#fifoServed + seconds * rowsPerSecond);
    this.#fifoServed = Math.min(pushed, served);
    this.#last = meter;
    const keyq = this.#keyq.lag(time, added, taken);
    const fifo = this.#fifo.lag(time, pushed, this.#fifoServed);
    return {
      time,
      feedRate: seconds > 0 ? (pushed - last.pushed) / seconds : 0,
      keyq,
      // The model knows nothing of batches and round trips, which a real FIFO would pay for too.
      fifo: fifo.backlog < keyq.backlog ? keyq : fifo,
    };
  }
}
