import { nextTurn } from '@keyq/async/internal';
import type { StateSettings } from '../options.ts';
import { Pause, retryDelay } from '../pause.ts';
import { type Notice, type Page, parseRead } from '../replies.ts';
import type { StateScriptRunner } from '../script-runner.ts';
import type { PartitionCache, Row } from './partition-cache.ts';
import type { SourceTracker } from './source-tracker.ts';

/** Notices can be lost, and heartbeats and losses send none, so it also reads this often. */
const POLL = 1000;
/** A read that has gone unanswered for this long counts as a broken connection. */
const SILENCE = 2000;
/** With more notices than this, one read is cheaper, and skips the states in between. */
const MAX_NOTICES = 8;

const NO_SOURCES: ReadonlySet<string> = /* @__PURE__ */ new Set();

export interface ReaderHost<T> {
  readonly runner: StateScriptRunner;
  readonly settings: StateSettings<T>;
  /** The most entries in one page. */
  readonly pageSize: number;
  /** Called once for each partition. */
  onSynced(): void;
  onSuccess(partition: number): void;
  onFailure(partition: number, error: unknown): void;
}

/**
 * Follows the log of one partition. Each time that it reaches the head, it compares checksums. They
 * differ if it has missed a deletion, or Redis has lost writes or gone back in time, and then it
 * reads the whole log again.
 */
export class PartitionReader<T> {
  readonly sources: SourceTracker;
  readonly #partition: number;
  readonly #cache: PartitionCache<T>;
  readonly #host: ReaderHost<T>;
  readonly #pause: Pause;
  /** The place in the log up to which the cache has read. */
  #cursor = 0;
  #notices: Notice[] = [];
  /** A read is due at this time, whatever the notices say. */
  #nextRead = -Infinity;
  #isSynced = false;
  /** How many times in a row the checksums have differed, and by how much at the last. */
  #mismatches = 0;
  #lastDifference = 0;
  /** The difference that is due to entries which were edited in Redis. */
  #checksumOffset = 0;
  #hasAnswer = false;
  #askedAt: number | undefined;
  #isStopped = false;

  constructor(
    partition: number,
    cache: PartitionCache<T>,
    sources: SourceTracker,
    host: ReaderHost<T>,
  ) {
    this.sources = sources;
    this.#partition = partition;
    this.#cache = cache;
    this.#host = host;
    this.#pause = new Pause(host.settings.clock);
  }

  get isConnected(): boolean {
    const now = this.#host.settings.clock.now();
    return this.#hasAnswer && !this.#isStopped && now - (this.#askedAt ?? now) < SILENCE;
  }

  notify(notice: Notice): void {
    if (this.#notices.length < MAX_NOTICES) this.#notices.push(notice);
    else this.#nextRead = -Infinity;
    this.#pause.wake();
  }

  stop(): void {
    this.#isStopped = true;
    this.#pause.end();
  }

  /** Never rejects. */
  async run(): Promise<void> {
    const host = this.#host;
    const { clock, interval } = host.settings;
    for (let failures = 0; !this.#isStopped; ) {
      try {
        const started = clock.now();
        const cursor = this.#cursor;
        if (started < this.#nextRead) this.#applyNotices();
        const isDue = started >= this.#nextRead;
        if (isDue) await this.#catchUp();
        failures = 0;
        if (this.#isStopped) return;
        if (!isDue && cursor === this.#cursor) await this.#pause.idleUntil(this.#nextRead);
        else if (interval > 0) await this.#pause.sleep(started + interval - clock.now());
      } catch (error) {
        this.#hasAnswer = false;
        this.#nextRead = -Infinity;
        this.sources.restartTimeouts();
        if (!this.#isStopped) host.onFailure(this.#partition, error);
        if (!this.#isStopped) await this.#pause.sleep(retryDelay(++failures));
      }
    }
  }

  /** Makes a read due unless the notices carry all that has changed. */
  #applyNotices(): void {
    for (const { head, write } of this.#notices.splice(0)) {
      if (head <= this.#cursor) continue;
      const isNext = write?.from === this.#cursor && this.sources.advance(write.source);
      if (isNext) this.#apply(write.page, this.#cache.store(write.page.entries));
      if (isNext && this.#differenceFrom(write.page) === this.#checksumOffset) continue;
      this.#nextRead = -Infinity;
      return;
    }
  }

  async #catchUp(): Promise<void> {
    while (!this.#isStopped) {
      const page = await this.#read();
      if (this.#isStopped) return;
      const rows = this.#cache.store(page.entries);
      // In a long load the cache and the table double at the same size, and each takes its time.
      if (!page.isLast) await new Promise<void>(nextTurn);
      this.#apply(page, rows);
      if (!page.isLast) continue;
      if (this.#verify(page)) return this.#reconcile();
      this.#cursor = 0;
      this.#cache.startLoad();
      if (this.#mismatches > 1) await this.#pause.sleep(retryDelay(this.#mismatches));
    }
  }

  async #read(): Promise<Page> {
    const { runner, settings, pageSize } = this.#host;
    this.#askedAt = settings.clock.now();
    this.#nextRead = this.#askedAt + POLL;
    this.#notices = [];
    const reply = await runner.run(this.#partition, 'read', { after: this.#cursor, max: pageSize });
    const { page, sources, now } = parseRead(reply);
    this.#askedAt = undefined;
    this.#hasAnswer = true;
    this.sources.update(sources, now);
    this.#host.onSuccess(this.#partition);
    return page;
  }

  #apply(page: Page, rows: readonly Row[]): void {
    this.#cache.apply(rows, this.#inDoubt(this.#cursor));
    this.#cursor = page.cursor;
  }

  /** Before it is synced, a follower has nothing better than what Redis has. */
  #inDoubt(cursor?: number): ReadonlySet<string> {
    return this.#isSynced ? this.sources.inDoubt(cursor) : NO_SOURCES;
  }

  #differenceFrom(page: Page): number {
    return (page.checksum - this.#cache.checksum) >>> 0;
  }

  /** Does the cache equal Redis? A difference that two whole loads agree on is in Redis itself. */
  #verify(page: Page): boolean {
    const difference = this.#differenceFrom(page);
    if (difference !== 0 && difference !== this.#checksumOffset) {
      const isDamage = this.#mismatches > 1 && difference === this.#lastDifference;
      this.#mismatches++;
      this.#lastDifference = difference;
      if (!isDamage) return false;
      const { name, report } = this.#host.settings;
      const where = `partition ${this.#partition} of state ${JSON.stringify(name)}`;
      report(
        new Error(`An entry in ${where} is damaged. Delete its log, and publishers restore it`),
      );
    }
    this.#checksumOffset = difference;
    this.#mismatches = 0;
    return true;
  }

  async #reconcile(): Promise<void> {
    const inDoubt = this.#inDoubt();
    if (this.#cache.needsReconciling(inDoubt)) {
      for (const _ of this.#cache.reconcile(inDoubt, this.#host.pageSize)) {
        await new Promise<void>(nextTurn);
        if (this.#isStopped) return;
      }
    }
    if (this.#isSynced || this.sources.isFilling) return;
    this.#isSynced = true;
    this.#host.onSynced();
  }
}
