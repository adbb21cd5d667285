import { nextTurn } from '@keyq/async/internal';
import { tooFewReplicas } from './errors.ts';
import type { Link } from './link.ts';
import type { ScriptCall } from './transport.ts';

/** How long one `WAIT` blocks. It is well short of the silence that makes a link suspect. */
const WAIT_TIMEOUT = 1000;

export interface BarrierHooks {
  /** Resolves once `checkPrimary` knows all that it can. Never rejects. */
  catchUp(): Promise<unknown> | undefined;
  /** Throws if a replica that may lack the writes is about to be promoted. */
  checkPrimary(): void;
  /** Too few replicas have answered, this many times in a row. */
  onShortage(times: number): void;
}

interface Waiter {
  readonly call: ScriptCall;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Makes the writes of one link count only once enough replicas have them. `WAIT` covers only what
 * its own socket wrote, and blocks that socket. So the link carries nothing but such writes, none of
 * which could be confirmed before an earlier one. One `WAIT` serves all that were sent before it.
 */
export class ReplicaBarrier {
  readonly #link: Link;
  readonly #replicas: number;
  readonly #hooks: BarrierHooks;
  /** Those that the next `WAIT` serves. */
  #waiters: Waiter[] = [];
  #isRunning = false;
  /** Did the last `WAIT` succeed? If not, writes are held: a take would lease entries to no one. */
  #isOpen = false;
  #shortages = 0;
  #shortage: Error | undefined;

  constructor(link: Link, replicas: number, hooks: BarrierHooks) {
    this.#link = link;
    this.#replicas = replicas;
    this.#hooks = hooks;
    // A message is replicated, so that the first WAIT counts no replica that has stopped.
    link.send((redis) => redis.publish('keyq:', '')).catch(() => {});
  }

  async write(call: ScriptCall, send: () => Promise<unknown>): Promise<unknown> {
    if (!this.#isOpen) await this.#nextWait(call);
    const [reply] = await Promise.all([send(), this.#nextWait(call)]);
    return reply;
  }

  #nextWait(call: ScriptCall): Promise<void> {
    if (this.#shortage) call.note(this.#shortage);
    return new Promise((resolve, reject) => {
      this.#waiters.push({ call, resolve, reject });
      if (!this.#isRunning) void this.#run();
    });
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#waiters.length > 0) {
      await new Promise<void>(nextTurn);
      const batch = this.#waiters.splice(0);
      try {
        const count = await this.#link.send((redis) => redis.wait(this.#replicas, WAIT_TIMEOUT));
        if (Number(count) < this.#replicas) this.#hold(batch, Number(count));
        else await this.#confirm(batch);
      } catch (error) {
        for (const waiter of batch) waiter.reject(error);
      }
    }
    this.#isRunning = false;
  }

  async #confirm(batch: Waiter[]): Promise<void> {
    // After a stall of this process, word of a failover may be waiting unread.
    await new Promise<void>(nextTurn);
    await this.#hooks.catchUp();
    this.#hooks.checkPrimary();
    this.#isOpen = true;
    this.#shortages = 0;
    this.#shortage = undefined;
    for (const waiter of batch) waiter.resolve();
  }

  #hold(batch: Waiter[], count: number): void {
    this.#isOpen = false;
    this.#shortage = tooFewReplicas(`only ${count} of ${this.#replicas} replicas answered`);
    const all = [...batch, ...this.#waiters];
    this.#waiters = all.filter(({ call }) => !call.isOver);
    for (const { call, reject } of all) {
      if (call.isOver) reject(this.#shortage);
      else call.note(this.#shortage);
    }
    this.#hooks.onShortage(++this.#shortages);
  }
}
