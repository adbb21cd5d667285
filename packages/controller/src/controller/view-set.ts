import { type Clock, ClosedError, type WaitOptions } from '@keyq/async';
import {
  bindContext,
  explainSyncTimeout,
  type Failure,
  nextTurn,
  type SyncDelay,
  syncDelayOf,
  WaitList,
} from '@keyq/async/internal';
import type { Change, View, Watchable } from '@keyq/conflating-queue';

/** The most changes that are read from a view in one turn of the event loop, unless a run needs them. */
const BATCH = 4096;

/** Takes the changes of one source. It never throws. */
export interface Observer<K, T> {
  set(key: K, state: T): void;
  delete(key: K): void;
}

interface Reader {
  readonly view: View<unknown, unknown>;
  /** Passes on a batch of changes, in the async context of whoever added the source. */
  readonly read: () => void;
}

interface Owner {
  /** `isSynced` has changed. */
  syncChanged(): void;
  report(error: unknown): void;
}

/** Reads a view of each of a controller's sources, and knows when all have given their snapshots. */
export class ViewSet {
  readonly #owner: Owner;
  readonly #readers: Reader[] = [];
  /** Each with its source. */
  readonly #unsynced = new Map<View<unknown, unknown>, object>();
  readonly #untilSynced: WaitList;
  /** Why a view that is not synced never will be. */
  #failure: Failure | undefined;
  #isClosed = false;

  constructor(clock: Clock, owner: Owner) {
    this.#owner = owner;
    this.#untilSynced = new WaitList(clock);
  }

  get isSynced(): boolean {
    return this.#unsynced.size === 0;
  }

  /** Nothing is read during this call. */
  add<K, T>(source: Watchable<K, T>, observer: Observer<K, T>): void {
    const view = source.watch();
    const reader = { view, read: bindContext(() => this.#read(view, observer)) };
    this.#readers.push(reader);
    this.#unsynced.set(view, source);
    this.#owner.syncChanged();
    this.#follow(reader);
  }

  whenSynced(options?: WaitOptions): Promise<void> {
    const read = (): void => {
      if (!this.isSynced) throw this.#failure!.error;
    };
    const wait = this.#untilSynced.wait(
      read,
      options,
      this.isSynced || this.#failure !== undefined,
    );
    return explainSyncTimeout(wait, options, 'the controller', () => this.#syncDelay());
  }

  /** Reads every change that waits. */
  catchUp(): void {
    for (const { view, read } of this.#readers) while (!view.isEmpty) read();
  }

  close(): void {
    this.#isClosed = true;
    for (const { view } of this.#readers.splice(0)) {
      // Closing would first make every change that waits.
      view.clear();
      view.close();
    }
    this.#giveUp(new ClosedError('The controller stopped before it was synced'));
  }

  /** Never rejects. It reads once in a turn, so that a burst of events costs one wait. */
  async #follow({ view, read }: Reader): Promise<void> {
    let reason: unknown = new ClosedError('A source of the controller has closed');
    try {
      while (await view.ready()) {
        read();
        await new Promise<void>(nextTurn);
      }
    } catch (error) {
      reason = error;
    }
    // From here on the controller's states are stale, which must not pass for a quiet source.
    if (!this.#isClosed) this.#owner.report(reason);
    if (this.#unsynced.has(view)) this.#giveUp(reason);
  }

  #read<K, T>(view: View<K, T>, observer: Observer<K, T>): void {
    for (const change of this.#drain(view)) {
      if (change.type === 'set') observer.set(change.key, change.value);
      else if (change.type === 'delete') observer.delete(change.key);
      else if (change.type === 'synced') this.#markSynced(view);
    }
  }

  /** A view throws what its source's `copy` throws, and would give that key first for ever. */
  #drain<K, T>(view: View<K, T>): Change<K, T>[] {
    try {
      return view.drain(BATCH);
    } catch (error) {
      view.clear();
      view.fail(error);
      return [];
    }
  }

  #markSynced(view: View<unknown, unknown>): void {
    this.#unsynced.delete(view);
    if (!this.isSynced) return;
    this.#owner.syncChanged();
    this.#untilSynced.serveAll();
  }

  #syncDelay(): SyncDelay {
    const delays = Array.from(this.#unsynced.values(), syncDelayOf);
    const delay = delays.find((each) => each?.cause !== undefined) ?? delays.find(Boolean);
    const reason = 'A source is not synced';
    return delay ? { reason: `${reason}. ${delay.reason}`, cause: delay.cause } : { reason };
  }

  #giveUp(error: unknown): void {
    this.#failure ??= { error };
    this.#untilSynced.serveAll();
  }
}
