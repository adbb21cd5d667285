import {
  type Claim,
  type Cursor,
  type Ending,
  type EndOutcome,
  type ExpiredLease,
  encodeError,
  type Inspection,
  type LiveState,
  PAGE_BYTES,
  type Page,
  type Progress,
  type PushOutcome,
  type RenewOutcome,
  type Retry,
  type RetryPage,
  type Store,
  type StoredEntry,
  type StoredFailure,
  type StoredPush,
  type Taken,
  type Topic,
} from '@keyq/durable';
import {
  type FailureReply,
  type ListedReply,
  parseFailure,
  parseListed,
  parseTaken,
} from './layout.ts';
import { type MergeInput, MergeRounds } from './merge-rounds.ts';
import { PushRounds } from './push-rounds.ts';
import { RecentValues } from './recent-values.ts';
import type { QueueScriptRunner } from './script-runner.ts';
import { MAX_ITEMS, type ScriptName } from './scripts.ts';

export interface PartitionInspection extends Inspection {
  /** Grows whenever an entry is queued. */
  readonly serial: number;
}

type ExpiredReply = [id: string, token: string, attempt: number][];

const END_OUTCOMES: Record<string, EndOutcome> = { l: 'lost', d: 'done', q: 'queued', f: 'failed' };

const RENEW_OUTCOMES: Record<string, RenewOutcome> = { h: 'held', c: 'cancelled', l: 'lost' };

/** Retries hold values, so fewer of them go in one call. */
const RETRIES_PER_CALL = 100;

// A client with `stringNumbers` gives integers as text, so each is read through `Number`.
function parseExpired(reply: ExpiredReply): ExpiredLease[] {
  return reply.map(([id, token, attempt]) => ({ id, token, attempt: Number(attempt) }));
}

/** The leases of one take share a token, which a script then has to parse only once. */
function claimsOf(claims: readonly Claim[]): object {
  const ids = claims.map(({ id }) => id);
  const token = claims[0]?.token;
  if (claims.every((claim) => claim.token === token)) return { ids, token };
  return { ids, tokens: claims.map((claim) => claim.token) };
}

/** One partition of a queue. It must have at most one call of each kind under way. */
export class RedisStore implements Store<PartitionInspection> {
  readonly #runner: QueueScriptRunner;
  readonly #partition: number;
  readonly #recent = new RecentValues();

  constructor(runner: QueueScriptRunner, partition: number) {
    this.#runner = runner;
    this.#partition = partition;
  }

  push(pushes: readonly StoredPush[]): Promise<PushOutcome[]> {
    return new PushRounds(pushes, this.#runner.rules, this.#recent).run(this.#rounds('push'));
  }

  async take(max: number, token: string): Promise<Taken> {
    const reply = await this.#run('take', { max, token });
    const [now, wait, ids, texts, expired] = reply as [
      number,
      string,
      string,
      string,
      ExpiredReply,
    ];
    const records = texts.split('\0');
    return {
      entries: ids ? ids.split('\0').map((id, i) => parseTaken(id, records[i]!, Number(now))) : [],
      expired: parseExpired(expired),
      wait: wait === 'inf' ? Infinity : Number(wait),
    };
  }

  async end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    const letters = await this.#settle('end', endings, MAX_ITEMS, (batch, mergeInputs) => ({
      ...claimsOf(batch),
      endings: batch.every(({ kind }) => kind === 'ack')
        ? []
        : batch.map(({ kind, delay, error }, i) =>
            kind === 'ack' ? 0 : { kind, delay, error, ...this.#merge(mergeInputs[i]) },
          ),
    }));
    return letters.map((letter) => END_OUTCOMES[letter]!);
  }

  async renew(claims: readonly Claim[]): Promise<RenewOutcome[]> {
    const calls = [];
    for (let at = 0; at < claims.length; at += MAX_ITEMS) {
      calls.push(this.#run('renew', claimsOf(claims.slice(at, at + MAX_ITEMS))));
    }
    return Array.from((await Promise.all(calls)).join(''), (letter) => RENEW_OUTCOMES[letter]!);
  }

  async has(id: string): Promise<boolean> {
    return Number(await this.#run('has', { id })) === 1;
  }

  async delete(id: string): Promise<boolean> {
    return Number(await this.#run('delete', { id })) === 1;
  }

  async cancel(id: string): Promise<boolean> {
    return Number(await this.#run('delete', { id, cancels: true })) === 1;
  }

  async clear(): Promise<Progress> {
    return { count: Number(await this.#run('clear')) };
  }

  async inspect(): Promise<PartitionInspection> {
    const reply = (await this.#run('inspect')) as unknown[];
    const expired = parseExpired(reply.pop() as ExpiredReply);
    const [serial = 0, waiting = 0, delayed = 0, active = 0, failed = 0] = reply.map(Number);
    return { serial, counts: { waiting, delayed, active, failed }, expired };
  }

  async list(state: LiveState, limit: number, after: Cursor = []): Promise<Page<StoredEntry>> {
    const reply = await this.#run('list', { state, limit, after });
    const [now, page, next] = reply as [number, ListedReply[], string[]?];
    const items = page.map((entry) => parseListed(entry, Number(now), state === 'delayed'));
    return { items, next: next?.map(Number) };
  }

  /** The partitions are read together, so they share a page's bytes. */
  async failed(limit: number, [after = 0]: Cursor = []): Promise<Page<StoredFailure>> {
    const pageBytes = PAGE_BYTES / this.#runner.partitions;
    const reply = await this.#run('failed', { after, limit, pageBytes });
    const [page, hasMore] = reply as [FailureReply[], number];
    const items = page.map(parseFailure);
    return { items, next: Number(hasMore) ? [items.at(-1)!.serial] : undefined };
  }

  async failuresToRetry(id: string | undefined, [after, upTo]: Cursor = []): Promise<RetryPage> {
    const reply = await this.#run('failuresToRetry', { id, after, upTo });
    const [page, later, next] = reply as [FailureReply[], FailureReply[], number[]?];
    return {
      items: page.map(parseFailure),
      later: later.map(parseFailure),
      next: next?.map(Number),
    };
  }

  async retryFailed(retries: readonly Retry[]): Promise<number> {
    const letters = await this.#settle(
      'retryFailed',
      retries,
      RETRIES_PER_CALL,
      (batch, mergeInputs) => ({
        retries: batch.map((each, i) => ({ ...each, ...this.#merge(mergeInputs[i], each.value) })),
      }),
    );
    return retries.reduce(
      (sum, each, i) => sum + (letters[i] === 'r' ? each.serials.length : 0),
      0,
    );
  }

  async clearFailed(id: string | undefined, [upTo]: Cursor = []): Promise<Progress> {
    const [count, ...next] = ((await this.#run('clearFailed', { id, upTo })) as number[]).map(
      Number,
    );
    return { count: count!, next: next.length > 0 ? next : undefined };
  }

  async pruneFailed(): Promise<Progress> {
    const [count, hasMore] = ((await this.#run('pruneFailed')) as number[]).map(Number);
    return { count: count!, next: hasMore ? [] : undefined };
  }

  watch(topic: Topic, listener: () => void): () => void {
    return this.#runner.wakeups.watch(topic, listener);
  }

  close(): Promise<void> {
    return this.#runner.close(this.#partition);
  }

  #run(name: ScriptName, request: object = {}): Promise<unknown> {
    return this.#runner.run(this.#partition, name, request);
  }

  #rounds(name: ScriptName): MergeRounds {
    return new MergeRounds((request) => this.#run(name, request));
  }

  /** Merges the texts that a script sent. The last is the newer side. */
  #merge(mergeInput: MergeInput | undefined, older = mergeInput?.texts[0]): object | undefined {
    if (!mergeInput) return undefined;
    const { digest, texts } = mergeInput;
    try {
      return { digest, merged: this.#runner.rules.values.combine(older!, texts.at(-1)!) };
    } catch (error) {
      return { digest, mergeError: encodeError(error) };
    }
  }

  /** Sends the items, `size` at a time, until each has its letter. */
  async #settle<Item>(
    name: ScriptName,
    items: readonly Item[],
    size: number,
    requestFor: (batch: Item[], mergeInputs: (MergeInput | undefined)[]) => object,
  ): Promise<string[]> {
    const letters = new Array<string>(items.length);
    const rounds = this.#rounds(name);
    for (let start = 0; start < items.length; start += size) {
      let indexes = items.slice(start, start + size).map((_, i) => start + i);
      let mergeInputs: (MergeInput | undefined)[] = [];
      while (indexes.length > 0) {
        const batch = indexes.map((index) => items[index]!);
        const result = await rounds.next(requestFor(batch, mergeInputs));
        const before = mergeInputs;
        mergeInputs = [];
        indexes = indexes.filter((index, at) => {
          const letter = result.outcome(at);
          if (letter) letters[index] = letter;
          else mergeInputs.push(result.mergeInput(at) ?? before[at]);
          return !letter;
        });
      }
    }
    return letters;
  }
}
