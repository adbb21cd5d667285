import {
  type Claim,
  type Ending,
  type EndOutcome,
  type ExpiredLease,
  encodeError,
  type Inspection,
  type PushOutcome,
  type Retry,
  type Store,
  type StoredFailure,
  type StoredPush,
  type Taken,
  type Topic,
} from '@keyq/durable';
import { parseFailure, parseRecord } from './layout.ts';
import { MergeRounds, type Need } from './merge-rounds.ts';
import { PushRounds } from './push-rounds.ts';
import type { ScriptRunner } from './script-runner.ts';
import { MAX_ITEMS, type ScriptName } from './scripts.ts';

export interface PartitionInspection extends Inspection {
  /** Grows whenever an entry is queued. */
  readonly serial: number;
}

type ExpiredReply = [id: string, token: string, attempt: number][];

const END_OUTCOMES: Record<string, EndOutcome> = { l: 'lost', d: 'done', q: 'queued', f: 'failed' };

/** Failures hold values, so fewer of them go in one call. */
const FAILURES_PER_CALL = 100;

// A client with `stringNumbers` gives integers as text, so each is read through `Number`.
function parseExpired(reply: ExpiredReply): ExpiredLease[] {
  return reply.map(([id, token, attempt]) => ({ id, token, attempt: Number(attempt) }));
}

function claimsOf(claims: readonly Claim[]): object {
  return { ids: claims.map(({ id }) => id), tokens: claims.map(({ token }) => token) };
}

/** One partition of a queue. It must have at most one call of each kind under way. */
export class RedisStore implements Store<PartitionInspection> {
  readonly #runner: ScriptRunner;
  readonly #partition: number;

  constructor(runner: ScriptRunner, partition: number) {
    this.#runner = runner;
    this.#partition = partition;
  }

  push(pushes: readonly StoredPush[]): Promise<PushOutcome[]> {
    return new PushRounds(pushes, this.#runner.rules).run(this.#rounds('push'));
  }

  async take(max: number, token: string): Promise<Taken> {
    const reply = await this.#run('take', { max, token });
    const [now, wait, taken, expired] = reply as [number, string, string, ExpiredReply];
    const [ids, records] = JSON.parse(taken) as [string[], string[]];
    return {
      entries: ids.map((id, i) => parseRecord(id, records[i]!, Number(now))),
      expired: parseExpired(expired),
      wait: wait === 'inf' ? Infinity : Number(wait),
    };
  }

  async end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    const letters = await this.#settle('end', endings, MAX_ITEMS, (batch, needs) => ({
      ...claimsOf(batch),
      endings: batch.map(({ kind, delay, error }, i) =>
        kind === 'ack' ? 0 : { kind, delay, error, ...this.#merge(needs[i]) },
      ),
    }));
    return letters.map((letter) => END_OUTCOMES[letter]!);
  }

  async renew(claims: readonly Claim[]): Promise<boolean[]> {
    const calls = [];
    for (let at = 0; at < claims.length; at += MAX_ITEMS) {
      calls.push(this.#run('renew', claimsOf(claims.slice(at, at + MAX_ITEMS))));
    }
    return Array.from((await Promise.all(calls)).join(''), (digit) => digit === '1');
  }

  async has(id: string): Promise<boolean> {
    return Number(await this.#run('has', { id })) === 1;
  }

  async delete(id: string): Promise<boolean> {
    return Number(await this.#run('delete', { id })) === 1;
  }

  async clear(): Promise<number> {
    return Number(await this.#run('clear'));
  }

  async inspect(): Promise<PartitionInspection> {
    const reply = (await this.#run('inspect')) as unknown[];
    const expired = parseExpired(reply.pop() as ExpiredReply);
    const [serial = 0, waiting = 0, delayed = 0, active = 0, failed = 0] = reply.map(Number);
    return { serial, counts: { waiting, delayed, active, failed }, expired };
  }

  async failed(max: number): Promise<StoredFailure[]> {
    const failures: StoredFailure[] = [];
    while (failures.length < max) {
      const after = failures.at(-1)?.serial ?? 0;
      const request = { after, max: Math.min(max - failures.length, FAILURES_PER_CALL) };
      const page = (await this.#run('failed', request)) as string[];
      failures.push(...page.map(parseFailure));
      if (page.length < request.max) break;
    }
    return failures;
  }

  async retryFailed(retries: readonly Retry[]): Promise<number> {
    const letters = await this.#settle(
      'retryFailed',
      retries,
      FAILURES_PER_CALL,
      (batch, needs) => ({
        retries: batch.map((each, i) => ({ ...each, ...this.#merge(needs[i], each.value) })),
      }),
    );
    return retries.reduce(
      (sum, each, i) => sum + (letters[i] === 'r' ? each.serials.length : 0),
      0,
    );
  }

  async clearFailed(): Promise<number> {
    return Number(await this.#run('clearFailed'));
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

  /** The answer to a need, whose last text is the newer side. */
  #merge(need: Need | undefined, older = need?.texts[0]): object | undefined {
    if (!need) return undefined;
    const { digest, texts } = need;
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
    requestFor: (batch: Item[], needs: (Need | undefined)[]) => object,
  ): Promise<string[]> {
    const letters = new Array<string>(items.length);
    const rounds = this.#rounds(name);
    for (let start = 0; start < items.length; start += size) {
      let indexes = items.slice(start, start + size).map((_, i) => start + i);
      let needs: (Need | undefined)[] = [];
      while (indexes.length > 0) {
        const batch = indexes.map((index) => items[index]!);
        const result = await rounds.next(requestFor(batch, needs));
        const before = needs;
        needs = [];
        indexes = indexes.filter((index, at) => {
          const letter = result.outcome(at);
          if (letter) letters[index] = letter;
          else needs.push(result.need(at) ?? before[at]);
          return !letter;
        });
      }
    }
    return letters;
  }
}
