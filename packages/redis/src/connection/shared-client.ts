import { errorMonitor } from 'node:events';
import { realNow, setRealTimer } from '@keyq/async/internal';
import type { Cluster, Redis } from 'ioredis';
import { innermost, isDemotion, kindOf } from './errors.ts';
import { hashSlot } from './hash-slot.ts';
import { PrimaryPool } from './primary-pool.ts';
import { topologyFromClient } from './topology/from-client.ts';
import type { ChannelListener, Commands, ScriptCall, Send, Transport } from './transport.ts';
import { UnavailableError } from './unavailable-error.ts';

/** How long the client may leave a call unanswered before it is bypassed. */
const BYPASS_AFTER = 2000;
/** How long a client that has reached a replica is bypassed. */
const DEMOTION_BYPASS = 5000;
const STATUS_EVENTS = ['ready', 'end', 'error'];

const shared = /* @__PURE__ */ new WeakMap<object, SharedClient>();

/** Before version 6, a Cluster pipelines a script by its digest instead of its keys. */
function commandsOf(client: Redis): Commands {
  if (!client.isCluster || !client.options.enableAutoPipelining) return client;
  const unpipelined = (name: string) =>
    (client.createBuiltinCommand(name).string as () => Promise<unknown>).bind(client);
  return { evalsha: unpipelined('evalsha'), eval: unpipelined('eval') };
}

/**
 * A user's client, as all the handles on it share it. keyq never reconnects or blocks it. So what
 * would need that goes through a pool with the client's settings: subscriptions, writes that wait
 * for replicas, and calls to a primary that the client has not left behind.
 */
export class SharedClient implements Transport {
  readonly isCluster: boolean;
  readonly #client: Redis;
  readonly #commands: Commands;
  #users = 0;
  #pool: PrimaryPool | undefined;
  /** For each slot, how many calls the client has left unanswered for too long. */
  readonly #overdue = new Map<number, number>();
  #demotedUntil = 0;
  /** ioredis rejects no command with its connection errors. */
  #lastError: unknown;
  #statusChange: Promise<void> | undefined;
  #endStatusWait: (() => void) | undefined;
  readonly #listeners: [string | symbol, (error?: unknown) => void][] = [
    [errorMonitor, (error) => this.#setError(innermost(error))],
    ['ready', () => this.#setError(undefined)],
    ['end', () => this.#closePool()],
  ];

  /** Each call needs a `close`. */
  static acquire(client: object): SharedClient {
    const found = shared.get(client) ?? new SharedClient(client as Redis);
    shared.set(client, found);
    found.#users++;
    return found;
  }

  private constructor(client: Redis) {
    this.isCluster = client.isCluster;
    this.#client = client;
    this.#commands = commandsOf(client);
    for (const [event, listener] of this.#listeners) client.on(event, listener);
  }

  slotOf(key: string): number {
    return this.isCluster ? hashSlot((this.#client.options.keyPrefix ?? '') + key) : 0;
  }

  isConnected(slot: number): boolean {
    if (this.#overdue.has(slot)) return this.#pool?.isConnected(slot) ?? false;
    return this.#client.status === 'ready';
  }

  async send(call: ScriptCall, send: Send): Promise<unknown> {
    if (call.replicas === 0 && !this.#isBypassed(call.slot)) return this.#sendOrBypass(call, send);
    // The pool finds a cluster through the nodes that the client knows.
    if (this.isCluster && !this.#pool) await this.#whenReady(call);
    return this.#openPool().send(call, send);
  }

  async sendIfIdle(call: ScriptCall, send: Send): Promise<unknown> {
    if (this.#client.status !== 'ready' || this.#overdue.has(call.slot)) return undefined;
    return this.send(call, send);
  }

  onTimeout(slot: number): void {
    this.#pool?.onTimeout(slot);
  }

  info(...sections: string[]): Promise<string>[] {
    if (this.#client.status !== 'ready') return [];
    const nodes = this.isCluster ? this.#cluster.nodes('master') : [this.#client];
    return nodes.map((node) => node.info(...sections));
  }

  subscribe(channel: string, listener: ChannelListener): () => void {
    if (this.#client.status === 'end') return () => {};
    return this.#openPool().subscribe(channel, listener);
  }

  close(): void {
    if (--this.#users > 0) return;
    shared.delete(this.#client);
    for (const [event, listener] of this.#listeners) this.#client.off(event, listener);
    this.#endStatusWait?.();
    this.#closePool();
  }

  get #cluster(): Cluster {
    return this.#client as unknown as Cluster;
  }

  #isBypassed(slot: number): boolean {
    return this.#overdue.has(slot) || realNow() < this.#demotedUntil;
  }

  #sendOrBypass(call: ScriptCall, send: Send): Promise<unknown> {
    return new Promise((resolve, reject) => {
      let isOverdue = false;
      const bypass = (): void => {
        isOverdue = true;
        this.#countOverdue(call.slot, 1);
        // Nothing else tells ioredis that a frozen node has been replaced.
        if (this.isCluster) this.#cluster.refreshSlotsCache();
        reject(this.#lastError ?? new Error('The client does not answer'));
      };
      const cancel = setRealTimer(bypass, BYPASS_AFTER, true);
      const sendNow = (): Promise<unknown> | undefined => {
        call.throwIfOver();
        return isOverdue ? undefined : send(this.#commands);
      };
      this.#whenReady(call)
        .then(sendNow)
        .then(resolve, (error: unknown) => {
          if (isDemotion(error)) this.#demotedUntil = realNow() + DEMOTION_BYPASS;
          reject(error);
        })
        .then(() => (isOverdue ? this.#countOverdue(call.slot, -1) : cancel()));
    });
  }

  #countOverdue(slot: number, change: number): void {
    const count = (this.#overdue.get(slot) ?? 0) + change;
    if (count > 0) this.#overdue.set(slot, count);
    else this.#overdue.delete(slot);
  }

  /** A command in ioredis's offline queue could be sent long after its caller was refused. */
  async #whenReady(call: ScriptCall): Promise<void> {
    const client = this.#client;
    if (client.status === 'ready') return;
    this.#throwIfClosed();
    if (client.status === 'wait') client.connect().catch(() => {});
    const changed = this.#nextStatus();
    const error = this.#lastError;
    if (error) call.note(error);
    if (!error || kindOf(error) === 'transient') await changed;
    if ((client.status as string) !== 'ready') throw this.#lastError ?? new Error('Not connected');
  }

  /** Without a listener for `error`, ioredis prints an error and does not emit it. */
  #nextStatus(): Promise<void> {
    this.#statusChange ??= new Promise((resolve) => {
      const end = (): void => {
        for (const event of STATUS_EVENTS) this.#client.off(event, end);
        this.#statusChange = undefined;
        resolve();
      };
      for (const event of STATUS_EVENTS) this.#client.on(event, end);
      this.#endStatusWait = end;
    });
    return this.#statusChange;
  }

  #setError(error: unknown): void {
    this.#lastError = error;
  }

  #openPool(): PrimaryPool {
    this.#throwIfClosed();
    this.#pool ??= new PrimaryPool(topologyFromClient(this.#client));
    return this.#pool;
  }

  #closePool(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }

  #throwIfClosed(): void {
    if (this.#client.status !== 'end' && this.#users > 0) return;
    throw new UnavailableError('the client has been closed');
  }
}
