import type {
  Claim,
  Ending,
  EndOutcome,
  Inspection,
  PushOutcome,
  Retry,
  Store,
  StoredFailure,
  StoredPush,
  Taken,
  Topic,
} from '@keyq/durable';
import type { Awaitable } from '@keyq/work-queue';
import { partitionOf } from './layout.ts';
import type { PartitionInspection } from './redis-store.ts';

type Part = Store<PartitionInspection>;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** One queue over several stores, each of which holds the ids that hash to it. */
export class PartitionedStore implements Store {
  readonly #parts: readonly Part[];
  /** The partition that the next take starts with. */
  #next: number;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
    this.#next = Math.floor(Math.random() * parts.length);
  }

  push(pushes: readonly StoredPush[]): Promise<PushOutcome[]> {
    return this.#route(pushes, (part, own) => part.push(own));
  }

  /** Shares `max` among the partitions whose turn it is. If they are empty, it finds one that is not. */
  async take(max: number, token: string): Promise<Taken> {
    const total = this.#parts.length;
    const order = this.#parts.map((_, i) => (this.#next + i) % total);
    const asked = Math.min(max, total);
    this.#next = (this.#next + asked) % total;
    const ask = async (at: number, count: number): Promise<Taken> =>
      this.#parts[at]!.take(count, token);
    const results = await Promise.allSettled(
      order.slice(0, asked).map((at, i) => ask(at, Math.floor((max + i) / asked))),
    );
    const answers = results.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    const entries = answers.flatMap((answer) => answer.entries);
    if (entries.length === 0) {
      for (const result of results) if (result.status === 'rejected') throw result.reason;
      answers.push(...(await Promise.all(order.slice(asked).map((at) => ask(at, 0)))));
      this.#next = order[answers.findIndex(({ wait }) => wait <= 0)] ?? this.#next;
    }
    const wait = Math.min(...answers.map((answer) => answer.wait));
    return { entries, expired: answers.flatMap((answer) => answer.expired), wait };
  }

  end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    return this.#route(endings, (part, own) => part.end(own));
  }

  renew(claims: readonly Claim[]): Promise<boolean[]> {
    return this.#route(claims, (part, own) => part.renew(own));
  }

  has(id: string): Awaitable<boolean> {
    return this.#partOf(id).has(id);
  }

  delete(id: string): Awaitable<boolean> {
    return this.#partOf(id).delete(id);
  }

  async clear(): Promise<number> {
    return sum(await this.#askAll((part) => part.clear()));
  }

  /**
   * Partitions answer at different moments, and a job in one may push to another between them. So
   * the queue counts as empty only if it is so twice, with nothing queued in between.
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
      if (counts.waiting + counts.delayed + counts.active > 0 || serial === before) {
        return { counts, expired: answers.flatMap((each) => each.expired) };
      }
      before = serial;
    }
  }

  async failed(max: number): Promise<StoredFailure[]> {
    const lists = await this.#askAll((part) => part.failed(max));
    // Each partition's own order must hold, even if its clock was set back.
    const ranked = lists.flatMap((list) => {
      let rank = 0;
      return list.map((failure) => {
        rank = Math.max(rank, failure.failedAt);
        return { failure, rank };
      });
    });
    ranked.sort((a, b) => a.rank - b.rank);
    return ranked.slice(0, max).map(({ failure }) => failure);
  }

  async retryFailed(retries: readonly Retry[]): Promise<number> {
    const calls = [...this.#split(retries)].map(([part, own]) => part.retryFailed(own.items));
    return sum(await Promise.all(calls));
  }

  async clearFailed(): Promise<number> {
    return sum(await this.#askAll((part) => part.clearFailed()));
  }

  /** The partitions announce on one channel. */
  watch(topic: Topic, listener: () => void): () => void {
    return this.#parts[0]!.watch(topic, listener);
  }

  async close(): Promise<void> {
    await this.#askAll((part) => part.close());
  }

  #partOf(id: string): Part {
    return this.#parts[partitionOf(id, this.#parts.length)]!;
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
