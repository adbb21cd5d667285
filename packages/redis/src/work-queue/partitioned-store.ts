import type {
  Claim,
  Cursor,
  Ending,
  EndOutcome,
  Inspection,
  LiveState,
  Page,
  Progress,
  PushOutcome,
  RenewOutcome,
  Retry,
  RetryPage,
  Store,
  StoredEntry,
  StoredFailure,
  StoredPush,
  Taken,
  Topic,
} from '@keyq/durable';
import type { Awaitable } from '@keyq/work-queue';
import { partitionOf } from '../partitions.ts';
import { listFailures, listPartitions, walkPartitions } from './partition-pages.ts';
import { PartitionTakes } from './partition-takes.ts';
import type { PartitionInspection } from './redis-store.ts';

type Part = Store<PartitionInspection>;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** One queue over several stores, each of which holds the ids that hash to it. */
export class PartitionedStore implements Store {
  readonly #parts: readonly Part[];
  readonly #takes: PartitionTakes;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
    this.#takes = new PartitionTakes(parts);
  }

  partitionOf(id: string): number {
    return partitionOf(id, this.#parts.length);
  }

  /** A partition that fails refuses only its own pushes. */
  push(pushes: readonly StoredPush[]): Promise<PushOutcome[]> {
    return this.#route(pushes, (part, own) =>
      Promise.resolve(part.push(own)).catch((error: unknown) => own.map(() => ({ error }))),
    );
  }

  take(max: number, token: string, onLate: (taken: Taken) => void): Promise<Taken> {
    return this.#takes.take(max, token, onLate);
  }

  end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    return this.#route(endings, (part, own) => part.end(own));
  }

  renew(claims: readonly Claim[]): Promise<RenewOutcome[]> {
    return this.#route(claims, (part, own) => part.renew(own));
  }

  has(id: string): Awaitable<boolean> {
    return this.#partOf(id).has(id);
  }

  delete(id: string): Awaitable<boolean> {
    return this.#partOf(id).delete(id);
  }

  cancel(id: string): Awaitable<boolean> {
    return this.#partOf(id).cancel(id);
  }

  async clear(): Promise<Progress> {
    const pages = await this.#askAll((part) => part.clear());
    return { count: sum(pages.map(({ count }) => count)) };
  }

  /**
   * Partitions answer at different moments, and a job in one may push to another between them. So
   * the queue counts as having no work only if it is so twice, with nothing queued in between. Delayed
   * entries may be queued for ever, so beside them two looks are enough.
   */
  async inspect(): Promise<Inspection> {
    for (let before: number | undefined; ; ) {
      const answers = await this.#askAll((part) => part.inspect());
      const counts = {
        waiting: sum(answers.map((each) => each.counts.waiting)),
        delayed: sum(answers.map((each) => each.counts.delayed)),
        active: sum(answers.map((each) => each.counts.active)),
        failed: sum(answers.map((each) => each.counts.failed)),
      };
      const serial = sum(answers.map((each) => each.serial));
      const isSure = counts.delayed > 0 ? before !== undefined : serial === before;
      if (counts.waiting + counts.active > 0 || isSure) {
        return { counts, expired: answers.flatMap((each) => each.expired) };
      }
      before = serial;
    }
  }

  list(state: LiveState, limit: number, after?: Cursor): Promise<Page<StoredEntry>> {
    return listPartitions(this.#parts, state, limit, after);
  }

  failed(limit: number, after?: Cursor): Promise<Page<StoredFailure>> {
    return listFailures(this.#parts, limit, after);
  }

  failuresToRetry(id: string | undefined, after?: Cursor): Awaitable<RetryPage> {
    if (id !== undefined) return this.#partOf(id).failuresToRetry(id, after);
    return walkPartitions(this.#parts, after, (part, inner) => part.failuresToRetry(id, inner));
  }

  async retryFailed(retries: readonly Retry[]): Promise<number> {
    const calls = [...this.#split(retries)].map(([part, own]) => part.retryFailed(own.items));
    return sum(await Promise.all(calls));
  }

  clearFailed(id: string | undefined, after?: Cursor): Awaitable<Progress> {
    if (id !== undefined) return this.#partOf(id).clearFailed(id, after);
    return walkPartitions(this.#parts, after, (part, inner) => part.clearFailed(id, inner));
  }

  async pruneFailed(): Promise<Progress> {
    const pages = await this.#askAll((part) => part.pruneFailed());
    return {
      count: sum(pages.map(({ count }) => count)),
      next: pages.find(({ next }) => next)?.next,
    };
  }

  /** The partitions announce on one channel. */
  watch(topic: Topic, listener: () => void): () => void {
    return this.#parts[0]!.watch(topic, listener);
  }

  async close(): Promise<void> {
    await this.#askAll((part) => part.close());
  }

  #partOf(id: string): Part {
    return this.#parts[this.partitionOf(id)]!;
  }

  #askAll<R>(ask: (part: Part) => Awaitable<R>): Promise<R[]> {
    return Promise.all(this.#parts.map(ask));
  }

  #split<Item extends { id: string }>(
    items: readonly Item[],
  ): Map<Part, { items: Item[]; indexes: number[] }> {
    const shares = new Map<Part, { items: Item[]; indexes: number[] }>();
    items.forEach((item, index) => {
      const part = this.#partOf(item.id);
      const own = shares.get(part) ?? { items: [], indexes: [] };
      own.items.push(item);
      own.indexes.push(index);
      shares.set(part, own);
    });
    return shares;
  }

  async #route<Item extends { id: string }, Answer>(
    items: readonly Item[],
    ask: (part: Part, own: readonly Item[]) => Awaitable<Answer[]>,
  ): Promise<Answer[]> {
    if (items.length === 1) return ask(this.#partOf(items[0]!.id), items);
    const answers = new Array<Answer>(items.length);
    const calls = [...this.#split(items)].map(async ([part, own]) => {
      for (const [i, answer] of (await ask(part, own.items)).entries()) {
        answers[own.indexes[i]!] = answer;
      }
    });
    await Promise.all(calls);
    return answers;
  }
}
