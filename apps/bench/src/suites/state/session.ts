import { type ChildProcess, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { Commands } from './follower-process.ts';
import { createFeed, type FeedKind, now, type Quote, quoteOf } from './quotes.ts';
import { type Sender, SYSTEMS, type SystemName } from './systems.ts';

export function forkFollowers(count: number): ChildProcess[] {
  const program = new URL('./follower-process.js', import.meta.url);
  return Array.from({ length: count }, () => fork(program));
}

/** One feed through one system, from this process to some followers. */
export class Session {
  readonly #followers: ChildProcess[];
  readonly #sender: Sender;
  readonly #kind: FeedKind;
  readonly #feed: (count: number) => Quote[];
  #sent = 0;
  #markers = 0;
  #awaitedMarkers = 0;

  static async open(system: SystemName, url: string, kind: FeedKind, followers: ChildProcess[]) {
    const address = { url, name: randomUUID() };
    const session = new Session(SYSTEMS[system].publish(address), kind, followers);
    await session.#ask('follow', system, address);
    return session;
  }

  private constructor(sender: Sender, kind: FeedKind, followers: ChildProcess[]) {
    this.#sender = sender;
    this.#kind = kind;
    this.#followers = followers;
    this.#feed = createFeed(kind);
  }

  send(count: number): void {
    if (count > 0) this.#sender.send(this.#feed(count));
    this.#sent += count;
  }

  /** Sends an update whose lag is measured from `at`. */
  mark(at = now()): void {
    this.#sender.send([{ ...quoteOf(`marker ${this.#markers++}`, 0), at }]);
  }

  flush(): Promise<unknown> {
    return this.#sender.flush();
  }

  /** Waits until every follower has every marker, and gives the lags since the last call. */
  async lags(): Promise<number[]> {
    const count = this.#markers - this.#awaitedMarkers;
    this.#awaitedMarkers = this.#markers;
    return (await this.#ask('lags', count)).flat();
  }

  /** Throws unless every follower ends with the newest quote of each key. */
  async close(): Promise<void> {
    await this.flush();
    this.mark();
    await this.lags();
    const [feed, newest] = [createFeed(this.#kind), new Map<string, number>()];
    // The skewed feed repeats its keys within this many updates.
    const from = this.#kind === 'skewed' ? this.#sent - 2 ** 18 : 0;
    for (let at = 0; at < this.#sent; at += 10_000) {
      const quotes = feed(Math.min(10_000, this.#sent - at));
      if (at + 10_000 > from) for (const { key, seq } of quotes) newest.set(key, seq);
    }
    const expected = [...newest.values()].reduce((sum, seq) => sum + seq, 0);
    const sums = await this.#ask('sum');
    if (sums.some((sum) => sum !== expected)) throw new Error('A follower has the wrong quotes');
    await this.#ask('stop');
    await this.#sender.close();
  }

  #ask<Name extends keyof Commands>(name: Name, ...values: Parameters<Commands[Name]>) {
    const answers = this.#followers.map(async (follower) => {
      follower.send([name, ...values]);
      const [{ answer }] = await once(follower, 'message');
      return answer as Awaited<ReturnType<Commands[Name]>>;
    });
    return Promise.all(answers);
  }
}
