import { type PoolJob, WorkerPool } from '@keyq/workers';
import type { Mirror, Outcome } from './mirror.ts';
import { DEBOUNCE, type PathQueue } from './store.ts';
import { type Key, toText } from './tree.ts';
import type { Watcher } from './watcher.ts';

export interface ReconcilerOptions {
  readonly queue: PathQueue;
  readonly mirror: Pick<Mirror, 'children' | 'reconcile'>;
  readonly watcher: Pick<Watcher, 'follow'> | undefined;
  readonly onOutcome: (key: Key, outcome: Outcome) => void;
  readonly warn: (message: string) => void;
}

const CONCURRENCY = 4;
const STOP_TIMEOUT = 2000;

/** Works off a queue of paths. A folder's run queues what is in it, so a scan is one push. */
export class Reconciler {
  readonly #options: ReconcilerOptions;
  readonly #pool: WorkerPool<Key, null>;
  /** The last error of each path that has not succeeded since, so that it is told once. */
  readonly #lastErrors = new Map<Key, string>();
  #copied = 0;
  #removed = 0;

  constructor(options: ReconcilerOptions) {
    this.#options = options;
    this.#pool = new WorkerPool(options.queue, (job) => this.#run(job), {
      concurrency: CONCURRENCY,
      onError: (error, job) => this.#reportError(error as Error, job?.key),
    });
  }

  /** Notes that a path may have changed. A burst of these makes one run. */
  async enqueue(key: Key): Promise<void> {
    await this.#options.queue.push(key, null);
  }

  /** Queues a comparison of everything. */
  async scan(): Promise<void> {
    await this.#options.queue.push('', null, { delay: 0 });
  }

  flush(signal?: AbortSignal): Promise<void> {
    return this.#pool.flush({ signal });
  }

  async stop(): Promise<void> {
    await this.#pool.stop({ timeout: STOP_TIMEOUT });
  }

  async status(): Promise<string> {
    const { queue } = this.#options;
    const { waiting, delayed, active } = await queue.counts();
    const counts = {
      waiting: waiting + delayed,
      running: active,
      copied: this.#copied,
      removed: this.#removed,
      conflated: queue.stats.conflated,
      failing: this.#lastErrors.size,
    };
    return Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', ');
  }

  async #run({ key, signal, repeat }: PoolJob<Key, null>): Promise<void> {
    const { queue, mirror, watcher, onOutcome } = this.#options;
    // Watching starts before listing, so that no change falls between the two.
    await watcher?.follow(key);
    const children = await mirror.children(key);
    if (children.length > 0) {
      await queue.pushAll(children.map((child) => ({ key: child, value: null, delay: 0 })));
    }
    const outcome = await mirror.reconcile(key, signal);
    if (outcome.after !== outcome.before) {
      if (outcome.after) this.#copied++;
      else this.#removed++;
    }
    onOutcome(key, outcome);
    // A single pass has to end, so there a file that keeps changing uses up its attempts.
    if (outcome.isStale && !watcher) throw new Error('it changed while it was read');
    // The event for that change brings this forward, unless the file system gives none.
    if (outcome.isStale) repeat({ delay: DEBOUNCE.maxWait });
    this.#lastErrors.delete(key);
  }

  #reportError({ message }: Error, key: Key | undefined): void {
    if (this.#pool.isStopped) return;
    if (key === undefined) {
      this.#options.warn(message);
    } else if (this.#lastErrors.get(key) !== message) {
      this.#lastErrors.set(key, message);
      this.#options.warn(`Cannot reconcile ${toText(key)}: ${message}`);
    }
  }
}
