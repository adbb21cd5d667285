import {
  ClosedError,
  type PushResult,
  systemClock,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
import { WaitList } from '@keyq/async/internal';
import { Poller, type PollTask } from './poller.ts';
import type { StoredPush } from './store.ts';

interface Put {
  readonly push: StoredPush;
  /** Has it try again, and settles when it has. Absent while it is trying. */
  retry?: (() => Promise<void>) | undefined;
}

/**
 * Puts that found the queue full, in order of arrival. A put can be cancelled only between its
 * tries, so one that rejects on abort or timeout has added nothing.
 */
export class WaitingPuts {
  readonly poller: Poller;
  readonly #send: (push: StoredPush) => Promise<PushResult>;
  readonly #list = new WaitList();
  /** The puts of one id try together, since only the first needs room. No set is empty. */
  readonly #byId = new Map<string, Set<Put>>();
  /** How many ids try at once. It doubles while all get in, so few tries are in vain. */
  #window = 1;
  #closed = false;

  constructor(send: (push: StoredPush) => Promise<PushResult>, watch: PollTask['watch']) {
    this.#send = send;
    const hasWaiters = (): boolean => this.#byId.size > 0;
    this.poller = new Poller({ hasWaiters, poll: () => this.#poll(), watch });
  }

  /** A live view of the ids that wait. */
  get ids(): StoredPush['behind'] {
    return this.#byId;
  }

  /**
   * The very next push must find a refused put here. So `firstTry` calls `reserve` the moment that it
   * is refused, which may be some time before it has its answer, and can call `wait`.
   */
  put(
    push: StoredPush,
    options: WaitOptions | undefined,
    firstTry: (wait: () => Promise<PushResult>, reserve: () => void) => Promise<PushResult>,
  ): Promise<PushResult> {
    const start = systemClock.now();
    const put = { push: { ...push, behind: undefined } };
    const wait = (): Promise<PushResult> => this.#wait(put, start, options);
    const read = (): Promise<PushResult> =>
      firstTry(wait, () => this.#add(put)).catch((error: unknown) => {
        if (this.#remove(put)) this.poller.wake();
        this.poller.stopIfIdle();
        throw error;
      });
    return this.#list.wait(read, options, true);
  }

  close(): void {
    this.#closed = true;
    this.#list.serveAll();
  }

  async #wait(put: Put, start: number, options: WaitOptions = {}): Promise<PushResult> {
    const { timeout = Infinity, signal } = options;
    this.#add(put);
    this.poller.wake();
    let tried: (() => void) | undefined;
    const onQueued = (serve: () => void): (() => void) => {
      tried?.();
      put.retry = () =>
        new Promise((resolve) => {
          tried = resolve;
          serve();
        });
      return () => {
        put.retry = undefined;
      };
    };
    let timedOut = false;
    const send = (): Promise<PushResult> => {
      timedOut = false;
      if (this.#closed) throw new ClosedError();
      return this.#send(put.push);
    };
    try {
      for (;;) {
        const left = Math.max(0, start + timeout - systemClock.now());
        timedOut = true;
        const limits = { ...(signal && { signal }), timeout: left };
        const result = await this.#list.wait(send, limits, this.#closed, onQueued);
        if (result !== 'full') return result;
        if (left === 0) throw new TimeoutError(timeout);
      }
    } catch (error) {
      // The list knows only the time that was left.
      throw timedOut && !signal?.aborted ? new TimeoutError(timeout) : error;
    } finally {
      this.#remove(put);
      tried?.();
      this.poller.stopIfIdle();
    }
  }

  #add(put: Put): void {
    const { id } = put.push;
    this.#byId.set(id, (this.#byId.get(id) ?? new Set()).add(put));
  }

  /** False if it was not here. */
  #remove(put: Put): boolean {
    const { id } = put.push;
    const group = this.#byId.get(id);
    if (!group?.delete(put)) return false;
    if (group.size === 0) this.#byId.delete(id);
    return true;
  }

  async #poll(): Promise<number> {
    const groups: Set<Put>[] = [];
    for (const group of this.#byId.values()) if (groups.push(group) === this.#window) break;
    await Promise.all(groups.flatMap((group) => [...group].map((put) => put.retry?.())));
    const blocked = groups.some((group) => group.size > 0);
    this.#window = blocked ? 1 : 2 * groups.length;
    return blocked ? Infinity : 0;
  }
}
