import type { View, Watchable } from '@keyq/conflating-queue';
import type { Row } from './protocol.ts';

const SAMPLE = 50;

export interface Traffic {
  readonly updates: number;
  readonly bytes: number;
  /** What one snapshot would come to now. */
  readonly snapshotBytes: number;
}

/**
 * What it would cost to send a client everything: each update of each key, as a whole row. Updates
 * are counted exactly, and priced by a sample of the rows that have changed.
 */
export class TrafficGauge {
  readonly #prices: Watchable<string, Row>;
  readonly #view: View<string, Row>;
  #updates = 0;
  #bytes = 0;
  #rowBytes = 0;

  constructor(prices: Watchable<string, Row>) {
    this.#prices = prices;
    this.#view = prices.watch();
  }

  read(): Traffic {
    const { pushed } = this.#view.stats;
    if (pushed > this.#updates) {
      const sample = this.#view.drain(SAMPLE).filter((change) => change.type === 'set');
      if (sample.length > 0)
        this.#rowBytes = Buffer.byteLength(JSON.stringify(sample)) / sample.length;
      this.#bytes += (pushed - this.#updates) * this.#rowBytes;
      this.#updates = pushed;
    }
    return {
      updates: this.#updates,
      bytes: this.#bytes,
      snapshotBytes: this.#prices.size * this.#rowBytes,
    };
  }

  close(): void {
    this.#view.clear();
    this.#view.close();
  }
}
