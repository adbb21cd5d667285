import { TimeoutError } from '@keyq/async';
import { captureContext, nextTurn, runInContext, setRealTimer } from '@keyq/async/internal';
import { backoff } from '@keyq/work-queue/internal';
import { isMissingScript, kindOf, withoutArguments } from './errors.ts';
import type { Script } from './script.ts';
import { type ChannelListener, ScriptCall, type Transport } from './transport.ts';
import { UnavailableError } from './unavailable-error.ts';
import { warnOfServer } from './warnings.ts';

export type { ChannelListener };

const RETRY = { attempts: Infinity, minDelay: 1, maxDelay: 100, jitter: 0.2 };
/** The time that a call gets once an earlier one has used up the whole timeout. */
const SHORT_TIMEOUT = 1000;

/** Settles as `work` does, or as `onTimeout` does if that takes too long. */
function within<R>(timeout: number, work: Promise<R>, onTimeout: () => Promise<R>): Promise<R> {
  return new Promise((resolve, reject) => {
    let isSettled = false;
    // After a stall of this process, the reply may be waiting unread.
    const expire = (): void => nextTurn(() => isSettled || resolve(onTimeout()));
    const cancel = setRealTimer(expire, timeout);
    work.then(resolve, reject).then(() => {
      isSettled = true;
      cancel();
    });
  });
}

/** Sends scripts until they are answered or their time is up. Each must be safe to send twice. */
export class Connection {
  /** How long a call keeps trying. */
  readonly timeout: number;
  readonly #transport: Transport;
  readonly #replicas: number | undefined;
  /** Slots whose last call ran out of time. Those queued behind it must not each wait as long. */
  readonly #down = new Set<number>();
  /** A subscriber may be shared, and has the context of whoever started it. */
  readonly #context = captureContext();
  #isClosed = false;

  constructor(transport: Transport, timeout: number, replicas: number | undefined) {
    this.timeout = timeout;
    this.#transport = transport;
    this.#replicas = replicas;
  }

  /** The keys must share a hash slot. A write resolves once enough replicas have it. */
  run(script: Script, keys: readonly string[], values: readonly string[]): Promise<unknown> {
    const call = this.#callOf(keys, values, script.isWrite ? (this.#replicas ?? 0) : 0);
    const { slot } = call;
    const isStillDown = this.#down.has(slot) && !this.#transport.isConnected(slot);
    const timeout = isStillDown ? Math.min(SHORT_TIMEOUT, this.timeout) : this.timeout;
    return within(timeout, this.#retry(call, script, keys.length, [...keys, ...values]), () => {
      call.isOver = true;
      this.#down.add(slot);
      this.#transport.onTimeout(slot);
      const error = call.recentError;
      const cause = error ? withoutArguments(error) : new TimeoutError(timeout);
      return Promise.reject(new UnavailableError(cause));
    });
  }

  /** Runs a script that is of no great matter once, if Redis is there. Never rejects. */
  async attempt(script: Script, keys: readonly string[], values: readonly string[]): Promise<void> {
    const call = this.#callOf(keys, values, 0);
    if (this.#isClosed || this.#down.has(call.slot)) return;
    const reply = this.#transport.sendIfIdle(call, (redis) =>
      redis.eval(script.source, keys.length, ...keys, ...values),
    );
    await within(SHORT_TIMEOUT, reply, async () => {}).catch(() => {});
    call.isOver = true;
  }

  /** Warns of server settings that can lose data. To call once Redis has answered. Never rejects. */
  async checkSettings(): Promise<void> {
    const checks = this.#transport
      .info('memory', 'replication')
      .map(async (info) => warnOfServer(await info, this.#replicas));
    const all = Promise.allSettled(checks);
    // A node that is down must not hold up the others.
    if (!this.#transport.isCluster) await within<unknown>(SHORT_TIMEOUT, all, async () => {});
  }

  /** Listens on a channel until the returned function is called. Messages may be lost. */
  subscribe(channel: string, listener: ChannelListener): () => void {
    return this.#transport.subscribe(channel, {
      onMessage: (message) => runInContext(this.#context, () => listener.onMessage(message)),
      onSubscribed: () => runInContext(this.#context, () => listener.onSubscribed()),
    });
  }

  close(): void {
    if (!this.#isClosed) this.#transport.close();
    this.#isClosed = true;
  }

  #callOf(keys: readonly string[], values: readonly string[], replicas: number): ScriptCall {
    const size = values.reduce((sum, value) => sum + value.length, 0);
    return new ScriptCall(this.#transport.slotOf(keys[0] ?? ''), replicas, size);
  }

  async #retry(
    call: ScriptCall,
    script: Script,
    keyCount: number,
    rest: string[],
  ): Promise<unknown> {
    const transport = this.#transport;
    for (let attempt = 1; !call.isOver; attempt++) {
      if (this.#isClosed) throw new UnavailableError('the client has been closed');
      try {
        const reply = await transport
          .send(call, (redis) => redis.evalsha(script.digest, keyCount, ...rest))
          .catch((error: unknown) => {
            if (!isMissingScript(error)) throw error;
            return transport.send(call, (redis) => redis.eval(script.source, keyCount, ...rest));
          });
        this.#down.delete(call.slot);
        return reply;
      } catch (error) {
        if (error instanceof UnavailableError) throw error;
        const kind = kindOf(error);
        if (kind === 'script') throw withoutArguments(error);
        if (kind === 'refusal') throw new UnavailableError(withoutArguments(error));
        call.note(error);
      }
      const pause = backoff(RETRY, attempt)!;
      if (!call.isOver) await new Promise<void>((resolve) => setRealTimer(resolve, pause));
    }
    return undefined;
  }
}
