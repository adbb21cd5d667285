import { setRealTimer } from '@keyq/async/internal';
import type { Redis, RedisOptions } from 'ioredis';

/** Makes a client for one server, with these settings over the user's. */
export type Dial = (settings: RedisOptions) => Redis;

/** keyq decides where to connect again, and what to send again. */
const SETTINGS: RedisOptions = {
  lazyConnect: true,
  retryStrategy: null,
  reconnectOnError: null,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  // It needs INFO, which some services disable. A server that is loading says so to each call.
  enableReadyCheck: false,
  // A handoff would put another socket under the same client.
  maintNotifications: 'disabled',
  disconnectTimeout: 0,
};

/** Silence is counted in checks and not in time, so that a stall of this process is not taken for it. */
const CHECK_INTERVAL = 500;
/** A large request earns one more check for each this many bytes. */
const BYTES_PER_CHECK = 500_000;

/** One socket to one server. It never reconnects, so all that it sends has the same session. */
export class Link {
  readonly redis: Redis;
  /** Rejects if the link closes first. */
  readonly ready: Promise<void>;
  isReady = false;
  /** Why it has closed. */
  error: unknown;
  /** Called twice a second while an answer is due and nothing arrives, with the count so far. */
  onSilence: ((checks: number) => void) | undefined;
  onClose: (() => void) | undefined;
  #refuse!: (error: unknown) => void;
  #unanswered = 0;
  #unansweredBytes = 0;
  #silentChecks = 0;
  #bytesRead = 0;
  #cancelCheck: (() => void) | undefined;

  constructor(dial: Dial) {
    this.redis = dial(SETTINGS);
    // After a refused SELECT, ioredis would go on with database 0.
    this.redis.on('error', (error) => this.close(error));
    this.redis.on('end', () => this.close());
    this.ready = new Promise((resolve, reject) => {
      this.#refuse = reject;
      this.redis.once('ready', () => {
        this.isReady = !this.error;
        resolve();
      });
    });
    this.ready.catch(() => {});
    this.redis.connect().catch(() => {});
    this.#watch();
  }

  /** Has nothing arrived since a check found it silent? */
  get isSilent(): boolean {
    return this.#silentChecks > 0 && this.#bytesRead === (this.redis.stream?.bytesRead ?? 0);
  }

  async send<R>(command: (redis: Redis) => Promise<R>, size = 0): Promise<R> {
    if (this.error) throw this.error;
    this.#unanswered++;
    this.#unansweredBytes += size;
    this.#watch();
    try {
      return await command(this.redis);
    } catch (error) {
      throw (error as Error).name === 'ReplyError' ? error : (this.error ?? error);
    } finally {
      this.#unanswered--;
      this.#unansweredBytes -= size;
    }
  }

  /** Rejects all that is unanswered. */
  close(reason: unknown = new Error('Connection is closed.')): void {
    if (this.error) return;
    this.error = reason;
    this.isReady = false;
    this.#cancelCheck?.();
    this.#refuse(reason);
    if (this.redis.status !== 'end') this.redis.disconnect();
    // A frozen server would not answer a polite end.
    this.redis.stream?.destroy();
    this.onClose?.();
  }

  #watch(): void {
    this.#cancelCheck ??= setRealTimer(() => this.#check(), CHECK_INTERVAL, true);
  }

  #check(): void {
    const bytesRead = this.redis.stream?.bytesRead ?? 0;
    const isDue = !this.isReady || this.#unanswered > 0;
    this.#silentChecks = isDue && bytesRead === this.#bytesRead ? this.#silentChecks + 1 : 0;
    this.#bytesRead = bytesRead;
    this.#cancelCheck = undefined;
    if (isDue) this.#watch();
    const checks = this.#silentChecks - Math.floor(this.#unansweredBytes / BYTES_PER_CHECK);
    if (checks > 0) this.onSilence?.(checks);
  }
}
