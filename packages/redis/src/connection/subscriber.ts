import { setRealTimer } from '@keyq/async/internal';
import { reconnectDelay } from './endpoint.ts';
import { Link } from './link.ts';
import type { Primary } from './primary.ts';
import type { ChannelListener } from './transport.ts';
import { warnOfSubscription } from './warnings.ts';

/** A subscriber only listens, so without a ping it would never notice a frozen server. */
const PING_INTERVAL = 1000;
const MAX_SILENT_CHECKS = 4;

/** All the channels of one transport, on one link, which is open while any has a listener. */
export class Subscriber {
  readonly #nextPrimary: () => Promise<Primary>;
  readonly #channels = new Map<string, Set<ChannelListener>>();
  #primary: Primary | undefined;
  #link: Link | undefined;
  /** For the next ping, or the next connection. */
  #cancelTimer: (() => void) | undefined;
  #isConnecting = false;
  #failures = 0;

  constructor(nextPrimary: () => Promise<Primary>) {
    this.#nextPrimary = nextPrimary;
  }

  subscribe(channel: string, listener: ChannelListener): () => void {
    const listeners = this.#channels.get(channel) ?? new Set();
    this.#channels.set(channel, listeners.add(listener));
    if (this.#link?.isReady) this.#join(this.#link, channel, [listener]);
    else if (!this.#link && !this.#isConnecting) void this.#connect();
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      this.#channels.delete(channel);
      if (this.#channels.size === 0) this.close();
      else if (this.#link?.isReady) {
        this.#link.send((redis) => redis.unsubscribe(channel)).catch(() => {});
      }
    };
  }

  /** Moves on if its server is no longer a primary. */
  checkPrimary(): void {
    if (this.#primary?.isClosed) this.#link?.close();
  }

  close(): void {
    this.#channels.clear();
    this.#cancelTimer?.();
    this.#link?.close();
  }

  async #connect(): Promise<void> {
    this.#cancelTimer?.();
    this.#isConnecting = true;
    try {
      this.#primary = await this.#nextPrimary();
      if (this.#channels.size > 0) this.#use(new Link(this.#primary.dial));
    } catch {
      this.#reconnect();
    }
    this.#isConnecting = false;
  }

  #reconnect(): void {
    this.#link = undefined;
    this.#cancelTimer?.();
    if (this.#channels.size === 0) return;
    const delay = reconnectDelay(++this.#failures);
    this.#cancelTimer = setRealTimer(() => void this.#connect(), delay, true);
  }

  #use(link: Link): void {
    this.#link = link;
    link.onClose = () => this.#reconnect();
    link.onSilence = (checks) => {
      if (checks >= MAX_SILENT_CHECKS) link.close();
    };
    link.redis.on('message', (channel: string, message: string) => {
      for (const listener of this.#channels.get(channel) ?? []) listener.onMessage(message);
    });
    link.redis.once('ready', () => {
      if (link.error) return;
      this.#failures = 0;
      for (const [channel, listeners] of this.#channels) this.#join(link, channel, [...listeners]);
      this.#keepPinging(link);
    });
  }

  /** One command for each channel, since an ACL that forbids one refuses the whole command. */
  #join(link: Link, channel: string, listeners: ChannelListener[]): void {
    const tell = (): void => {
      for (const each of listeners) if (this.#channels.get(channel)?.has(each)) each.onSubscribed();
    };
    link
      .send((redis) => redis.subscribe(channel))
      .then(tell, (error) => warnOfSubscription(channel, error));
  }

  #keepPinging(link: Link): void {
    const ping = (): void => {
      this.#keepPinging(link);
      // A refusal is a sign of life too.
      link.send((redis) => redis.ping()).catch(() => {});
    };
    this.#cancelTimer = setRealTimer(ping, PING_INTERVAL, true);
  }
}
