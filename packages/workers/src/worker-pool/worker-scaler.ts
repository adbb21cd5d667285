import type { Clock } from '@keyq/async';
import {
  aCapacity,
  aDuration,
  aPeriod,
  checkOption,
  type Rule,
  requireOption,
} from '@keyq/async/internal';

export interface ElasticConcurrency {
  /** Default: 1. With 0, the first job still starts at once. */
  min?: number | undefined;
  max: number;
  /** While every worker is busy and work waits, one is added this often. Default: 100. */
  growAfter?: number | undefined;
  /** A worker that has had nothing to do for this long is removed. Default: 10,000. */
  idleTimeout?: number | undefined;
}

/** The most handlers that run at once. */
export type Concurrency = number | ElasticConcurrency;

export function resolveConcurrency(action: string, concurrency: Concurrency): Bounds {
  if (typeof concurrency !== 'object' || concurrency === null) {
    requireOption(action, 'concurrency', concurrency, aCapacity);
    return { min: concurrency, max: concurrency, growAfter: 0, idleTimeout: 0 };
  }
  const { min = 1, max, growAfter = 100, idleTimeout = 10_000 } = concurrency;
  requireOption(action, 'concurrency.max', max, aCapacity);
  const aMin: Rule<number> = [
    'number',
    `an integer from 0 to concurrency.max (${max})`,
    (value) => Number.isInteger(value) && value >= 0 && value <= max,
  ];
  checkOption(action, 'concurrency.min', min, aMin);
  checkOption(action, 'concurrency.growAfter', growAfter, aPeriod);
  checkOption(action, 'concurrency.idleTimeout', idleTimeout, aDuration);
  return { min, max, growAfter, idleTimeout };
}

type Bounds = { readonly [Name in keyof ElasticConcurrency]-?: number };

interface ScalerHost {
  /** Is there work that another worker would start? Never rejects. */
  hasBacklog(): Promise<boolean>;
  resized(): void;
}

/** How many workers a pool has, and how many are busy. Only a busy pool keeps a process alive. */
export class WorkerScaler {
  active = 0;
  workers = 0;
  concurrency!: Concurrency;
  readonly #clock: Clock;
  readonly #host: ScalerHost;
  #bounds!: Bounds;
  #isElastic = false;
  /** For each n from `active` up to `workers`: when more than n were last busy. */
  #idleSince: number[] = [];
  #cancelGrow: (() => void) | undefined;
  #cancelShrink: (() => void) | undefined;

  constructor(clock: Clock, host: ScalerHost) {
    this.#clock = clock;
    this.#host = host;
  }

  /** Negative after a cut, until enough handlers have ended. */
  get free(): number {
    return (this.workers || 1) - this.active;
  }

  configure(action: string, concurrency: Concurrency): void {
    const bounds = resolveConcurrency(action, concurrency);
    this.stop();
    this.#bounds = bounds;
    this.concurrency = typeof concurrency === 'number' ? concurrency : Object.freeze(bounds);
    this.#isElastic = bounds.min < bounds.max;
    // Workers that were idle already are not worth carrying into a new range.
    this.workers = Math.max(bounds.min, Math.min(bounds.max, this.active));
    this.#idleSince = [];
    this.#watch();
  }

  enter(): void {
    this.active++;
    if (!this.#isElastic) return;
    this.workers ||= 1;
    this.#watch();
  }

  leave(): void {
    this.active--;
    if (!this.#isElastic) return;
    this.#idleSince[this.active] = this.#clock.now();
    this.#watch();
  }

  /** Cancels the timers, and sets no more. */
  stop(): void {
    this.#isElastic = false;
    this.#cancelGrow?.();
    this.#cancelShrink?.();
    this.#cancelGrow = this.#cancelShrink = undefined;
  }

  #watch(): void {
    if (!this.#isElastic) return;
    const { min, max, growAfter, idleTimeout } = this.#bounds;
    if (this.active === 0) {
      this.#cancelGrow?.();
      this.#cancelGrow = undefined;
    }
    if (this.free <= 0 && this.workers < max) {
      // Not in the background: the busy handlers may be waiting for a job that needs a new worker.
      this.#cancelGrow ??= this.#clock.setTimer(() => this.#grow(), growAfter);
    } else if (this.workers > Math.max(min, this.active) && !this.#cancelShrink) {
      const left = this.#idleSince[this.workers - 1]! + idleTimeout - this.#clock.now();
      this.#cancelShrink = this.#clock.setTimer(() => this.#shrink(), Math.max(0, left), true);
    }
  }

  async #grow(): Promise<void> {
    const timer = this.#cancelGrow;
    const isWanted = await this.#host.hasBacklog();
    if (timer !== this.#cancelGrow) return;
    this.#cancelGrow = undefined;
    if (isWanted) {
      this.#idleSince[this.workers++] = this.#clock.now();
      this.#host.resized();
    }
    this.#watch();
  }

  #shrink(): void {
    this.#cancelShrink = undefined;
    const { min, idleTimeout } = this.#bounds;
    const now = this.#clock.now();
    const least = Math.max(min, this.active);
    while (this.workers > least && this.#idleSince[this.workers - 1]! + idleTimeout <= now) {
      this.workers--;
    }
    this.#host.resized();
    this.#watch();
  }
}
