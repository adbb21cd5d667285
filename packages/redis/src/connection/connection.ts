import { setTimeout as sleep } from 'node:timers/promises';
import { systemClock, TimeoutError } from '@keyq/async';
import { toError } from '@keyq/work-queue/internal';
import { type Client, watchErrors } from './client.ts';
import type { Script } from './script.ts';
import { UnavailableError } from './unavailable-error.ts';

/** Replies that a restart, a failover or a slot's move causes, and that pass. */
const TRANSIENT = /^(LOADING|BUSY|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|READONLY|MOVED|ASK)\b/;
const RETRY_PAUSE = 20;
/** The time that a call gets once an earlier one has used up the whole timeout. */
const SHORT_TIMEOUT = 1000;

export interface ChannelListener {
  onMessage(message: string): void;
  /** Called each time the subscription starts, since messages before it were missed. */
  onSubscribed(): void;
}

/** Sends commands until they are answered or their time is up. Each must be safe to send twice. */
export class Connection {
  readonly client: Client;
  readonly #owned: boolean;
  readonly #timeout: number;
  /** Did the last call run out of time? Those queued behind it must not each wait as long again. */
  #isDown = false;
  /** Why this connection is not on the URL's database. ioredis goes on with database 0. */
  #selectError: unknown;

  constructor(client: Client, owned: boolean, timeout: number) {
    this.client = client;
    this.#owned = owned;
    this.#timeout = timeout;
    // Errors reach the callers. Without a listener, ioredis would also print each.
    if (!owned) return;
    watchErrors(client);
    client.on('error', (error: unknown) => {
      const { name, command } = error as Error & { command?: { name: string } };
      if (name === 'ReplyError' && command?.name === 'select') this.#selectError = error;
    });
    client.on('close', () => {
      this.#selectError = undefined;
    });
  }

  run(script: Script, keys: readonly string[], values: readonly string[]): Promise<unknown> {
    const rest = [...keys, ...values];
    return this.#retry(() =>
      this.client.evalsha(script.digest, keys.length, ...rest).catch((error: Error) => {
        if (!error.message.startsWith('NOSCRIPT')) throw error;
        return this.client.eval(script.source, keys.length, ...rest);
      }),
    );
  }

  /** Runs a script that is of no great matter once, if Redis is there. Never rejects. */
  async attempt(script: Script, keys: readonly string[], values: readonly string[]): Promise<void> {
    await this.#attempt((client) => client.eval(script.source, keys.length, ...keys, ...values));
  }

  /** Warns of server settings that can lose data. To call once Redis has answered. Never rejects. */
  async checkSettings(): Promise<void> {
    const memory = String(await this.#attempt((client) => client.info('memory')));
    const policy = /^maxmemory_policy:(allkeys\S+)/m.exec(memory)?.[1];
    if (policy && !/^maxmemory:0\s/m.test(memory)) {
      const warning = `Redis has maxmemory-policy ${policy}, and may evict a queue. Use noeviction`;
      process.emitWarning(warning, { code: 'KEYQ_EVICTION' });
    }
  }

  /** Listens on a channel until the returned function is called. Messages may be lost. */
  subscribe(channel: string, listener: ChannelListener): () => void {
    const subscriber = this.client.duplicate();
    const ignore = (): void => {};
    subscriber.on('error', ignore);
    subscriber.on('message', (_channel: string, message: string) => listener.onMessage(message));
    subscriber.on('ready', () => {
      subscriber.subscribe(channel).then(() => listener.onSubscribed(), ignore);
    });
    if (subscriber.status === 'wait') subscriber.connect().catch(ignore);
    return () => subscriber.disconnect();
  }

  close(): void {
    if (this.#owned) this.client.disconnect();
  }

  async #attempt<R>(send: (client: Client) => Promise<R>): Promise<R | undefined> {
    if (this.client.status !== 'ready' || this.#isDown) return undefined;
    return this.#within(SHORT_TIMEOUT, send(this.client)).catch(() => undefined);
  }

  async #retry(send: () => Promise<unknown>): Promise<unknown> {
    const { client } = this;
    const isStillDown = this.#isDown && client.status !== 'ready';
    const timeout = isStillDown ? Math.min(SHORT_TIMEOUT, this.#timeout) : this.#timeout;
    const deadline = systemClock.now() + timeout;
    let errors: ReturnType<typeof watchErrors> | undefined;
    let cause: unknown;
    try {
      for (let left = timeout; left > 0; left = deadline - systemClock.now()) {
        if (client.status === 'end') throw new UnavailableError('the client has been closed');
        // A command in ioredis's offline queue could be sent long after its caller was refused.
        if (client.status === 'ready') {
          if (this.#selectError) throw new UnavailableError(this.#selectError);
          try {
            const reply = await this.#within(left, send());
            this.#isDown = false;
            return reply;
          } catch (error) {
            const { name, message } = toError(error);
            if (name === 'ReplyError' && !TRANSIENT.test(message)) throw error;
            cause = error instanceof TimeoutError ? new TimeoutError(timeout) : error;
          }
        } else if (client.status === 'wait') {
          client.connect().catch(() => {});
        }
        errors ??= watchErrors(client);
        await sleep(left > timeout - RETRY_PAUSE ? 1 : RETRY_PAUSE);
      }
      this.#isDown = true;
      const isReady = client.status === 'ready';
      // The socket may be dead without the system knowing, or lead to a demoted primary.
      if (isReady && this.#owned) client.disconnect(true);
      const reason = isReady ? cause : (errors?.last() ?? cause);
      throw new UnavailableError(reason ?? `no connection within ${timeout} ms`);
    } finally {
      errors?.stop();
    }
  }

  #within<R>(timeout: number, reply: Promise<R>): Promise<R> {
    return new Promise((resolve, reject) => {
      // After a stall of this process, the reply may be waiting unread.
      const expire = (): unknown => setImmediate(() => reject(new TimeoutError(timeout)));
      const cancel = systemClock.setTimer(expire, timeout);
      reply.then(resolve, reject).then(cancel);
    });
  }
}
