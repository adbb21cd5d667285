import type { PushResult } from '@keyq/async';
import { aFunction, bindContext, requireOption } from '@keyq/async/internal';
import type { WorkQueueStats } from './contract.ts';

/** What a backend needs for `stats` and `watchWaits`. */
export class Meter {
  taken = 0;
  retried = 0;
  #added = 0;
  #conflated = 0;
  #rejected = 0;
  /** Replaced and never changed, so that a listener may come or go during a report. */
  #watches: readonly { listener: (waited: number) => void }[] = [];

  get stats(): WorkQueueStats {
    return {
      pushed: this.#added + this.#conflated + this.#rejected,
      added: this.#added,
      conflated: this.#conflated,
      rejected: this.#rejected,
      taken: this.taken,
      retried: this.retried,
    };
  }

  /** While this is false, a backend need not time its entries. */
  get isWatched(): boolean {
    return this.#watches.length > 0;
  }

  /** Counts a push, and returns its result. */
  record(result: PushResult): PushResult {
    if (result === 'added') this.#added++;
    else if (result === 'full' || result === 'closed') this.#rejected++;
    else this.#conflated++;
    return result;
  }

  watchWaits(listener: (waited: number) => void): () => void {
    requireOption('watch waits', 'listener', listener, aFunction);
    const watch = { listener: bindContext(listener) };
    this.#watches = [...this.#watches, watch];
    return () => {
      this.#watches = this.#watches.filter((other) => other !== watch);
    };
  }

  /** Never throws, since that would strand the lease being handed out. */
  reportWait(waited: number): void {
    for (const { listener } of this.#watches) {
      try {
        listener(waited);
      } catch (error) {
        console.error('keyq: a watchWaits listener threw', error);
      }
    }
  }
}
