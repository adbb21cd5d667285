import { Redis } from 'ioredis';

/** The worst that one call did, while it ran. */
export interface Hold {
  readonly call: string;
  readonly seconds: number;
  /** The longest time without a turn of the event loop. */
  readonly loopMs: number;
  /** The longest command, by Redis's slow log. */
  readonly redisMs: number;
  /** How far the process's resident memory rose. */
  readonly megabytes: number;
}

/** Watches calls, one at a time. `url` is empty where there is no Redis. */
export class HoldMeter {
  readonly holds: Hold[] = [];
  readonly #redis: Redis | undefined;

  constructor(url: string) {
    this.#redis = url ? new Redis(url) : undefined;
  }

  async watch<T>(call: string, run: () => Promise<T>): Promise<T> {
    globalThis.gc!();
    await this.#redis?.config(
      'SET',
      'slowlog-log-slower-than',
      '1000',
      'slowlog-max-len',
      '1000000',
    );
    await this.#redis?.slowlog('RESET');
    const [start, memory] = [performance.now(), process.memoryUsage.rss()];
    let [last, loopMs, peak] = [start, 0, memory];
    const sample = (): void => {
      const now = performance.now();
      [last, loopMs] = [now, Math.max(loopMs, now - last)];
      peak = Math.max(peak, process.memoryUsage.rss());
    };
    const timer = setInterval(sample, 1);
    const result = await run().finally(() => clearInterval(timer));
    sample();
    const log = ((await this.#redis?.slowlog('GET', -1)) ?? []) as [number, number, number][];
    const redisMs = log.reduce((most, [, , micros]) => Math.max(most, micros / 1000), 0);
    const [seconds, megabytes] = [(last - start) / 1000, (peak - memory) / 1e6];
    this.holds.push({ call, seconds, loopMs, redisMs, megabytes });
    return result;
  }

  close(): void {
    this.#redis?.disconnect();
  }
}
