import type { Clock } from '@keyq/async';
import { Pause, retryDelay } from '../pause.ts';
import type { ScriptName } from '../scripts.ts';
import type { Batch, Outbox } from './outbox.ts';
import type { Session, SourceState } from './session.ts';

/** How often a publisher with nothing to write shows that it lives, and looks for a loss. */
const HEARTBEAT = 1000;
/** The most keys with refused states that a sweep spares. */
const MAX_SPARED = 1000;

export interface WriterHost {
  readonly session: Session;
  readonly clock: Clock;
  /** The most keys in one call. */
  readonly batchSize: number;
  /** Moves up to `max` changes from the view to the outboxes. */
  pull(max: number): void;
  onIdle(): void;
  onSuccess(partition: number): void;
  onFailure(partition: number, error: unknown): void;
}

/** Keeps one partition equal to its share of the states, with one call under way at a time. */
export class PartitionWriter<T> {
  readonly outbox: Outbox<T>;
  readonly #partition: number;
  readonly #host: WriterHost;
  readonly #pause: Pause;
  /** Numbers the calls that change anything. Redis ignores one that a later one has overtaken. */
  #serial = 0;
  /** The last serial that Redis confirmed. If it has a lower one, it has lost writes. */
  #confirmed = 0;
  /** Redis has every key that had this position or a lower one. */
  #confirmedPosition = 0;
  /** Every key of the first snapshot, and of a restore, has this position or a lower one. */
  #snapshotPosition = 0;
  #isSynced = false;
  #sourceState: 'unclaimed' | Exclude<SourceState, 'lost'> = 'unclaimed';
  #callsStarted = 0;
  #lastSuccess = 0;
  #nextHeartbeat = 0;
  #wasSweep = false;
  /** Redis refused the last write for want of memory, which deletions may give back. */
  #isFull = false;
  #isRetiring = false;
  #isStopped = false;

  constructor(partition: number, outbox: Outbox<T>, host: WriterHost) {
    this.outbox = outbox;
    this.#partition = partition;
    this.#host = host;
    this.#pause = new Pause(host.clock);
  }

  get isIdle(): boolean {
    return this.#pause.isIdle;
  }

  wake(): void {
    this.#pause.wake();
  }

  /** The outbox has been given every key that there is, so others may be swept. */
  markSynced(): void {
    this.#isSynced = true;
    this.#snapshotPosition = this.outbox.lastPosition;
    this.wake();
  }

  /** Gives a test of whether a call, made after this one, found Redis with all that waits now. */
  checkpoint(): () => boolean {
    const position = this.outbox.lastPosition;
    const calls = this.#callsStarted;
    const goal = this.#isRetiring ? 'retired' : 'complete';
    this.#nextHeartbeat = -Infinity;
    this.#pause.end();
    return () =>
      this.#lastSuccess > calls &&
      this.#confirmedPosition >= position &&
      (this.#isSynced ? [goal, 'retired'].includes(this.#sourceState) : this.#hasWrittenAll);
  }

  /** For a source that has no keys, and will have none. */
  retire(): void {
    this.#isRetiring = true;
  }

  stop(): void {
    this.#isStopped = true;
    this.#pause.end();
  }

  /** Never rejects. */
  async run(): Promise<void> {
    const host = this.#host;
    for (let failures = 0; !this.#isStopped; ) {
      try {
        const call = this.#nextCall();
        if (call) {
          await call;
          failures = 0;
          host.onSuccess(this.#partition);
        } else {
          const idle = this.#pause.idleUntil(this.#nextHeartbeat);
          host.onIdle();
          await idle;
        }
      } catch (error) {
        host.onFailure(this.#partition, error);
        if (!this.#isStopped) await this.#pause.sleep(retryDelay(++failures));
      }
    }
  }

  get #hasWrittenAll(): boolean {
    if (this.#sourceState === 'unclaimed' || this.outbox.isRestoring) return false;
    return this.#confirmedPosition >= this.#snapshotPosition;
  }

  #nextCall(): Promise<void> | undefined {
    const { outbox } = this;
    const { batchSize, clock } = this.#host;
    if (this.#sourceState === 'unclaimed') return this.#claim();
    if (this.#isRetiring && this.#sourceState === 'complete') {
      return this.#call('retire', ++this.#serial);
    }
    if (outbox.isRestoring) {
      outbox.continueRestore(batchSize / 2);
      this.#snapshotPosition = outbox.lastPosition;
    }
    const room = this.#isFull ? batchSize : batchSize - outbox.size;
    if (room > 0) this.#host.pull(room);
    // With nothing under way, what does not wait is in Redis.
    if (outbox.size === 0) this.#confirmedPosition = outbox.lastPosition;
    const maySweep = this.#sourceState === 'partial' && this.#isSynced && this.#hasWrittenAll;
    this.#wasSweep = maySweep && (outbox.size === 0 || !this.#wasSweep);
    if (this.#wasSweep) return this.#sweep();
    if (outbox.size === 0 && clock.now() < this.#nextHeartbeat) return undefined;
    const deletions = this.#isFull ? outbox.take(batchSize, true) : undefined;
    return this.#write(deletions?.keys.length ? deletions : outbox.take(batchSize));
  }

  #claim(): Promise<void> {
    this.outbox.startRestore();
    return this.#call('claim', ++this.#serial);
  }

  #sweep(): Promise<void> {
    const spared = [...this.outbox.refused].slice(0, MAX_SPARED).map((key) => JSON.stringify(key));
    return this.#call('sweep', ++this.#serial, spared);
  }

  async #write(batch: Batch): Promise<void> {
    const serial = batch.changes.length > 0 ? ++this.#serial : this.#confirmed;
    try {
      await this.#call(batch.hasEntries ? 'write' : 'delete', serial, batch.changes);
    } catch (error) {
      this.#isFull = (error as Error).message.startsWith('OOM');
      this.outbox.putBack(batch);
      throw error;
    }
    if (batch.hasEntries) this.#isFull = false;
    // If the write was lost, the restore and the sweep that follow cover it.
    this.#confirmedPosition = this.outbox.takenUpTo;
  }

  async #call(name: ScriptName, serial: number, list?: readonly string[]): Promise<void> {
    const { session, clock, batchSize } = this.#host;
    const number = ++this.#callsStarted;
    this.#nextHeartbeat = clock.now() + HEARTBEAT;
    const request = { serial, confirmed: this.#confirmed, max: batchSize };
    const state = await session.run(this.#partition, name, request, list);
    this.#sourceState = state === 'lost' ? 'unclaimed' : state;
    if (state === 'lost') return;
    this.#confirmed = serial;
    this.#lastSuccess = number;
  }
}
