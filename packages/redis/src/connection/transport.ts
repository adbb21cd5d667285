import { realNow } from '@keyq/async/internal';
import type { Redis } from 'ioredis';

export type Commands = Pick<Redis, 'evalsha' | 'eval'>;

/** How long an error explains why a call has not been answered. */
const RECENT = 1500;

/** One call of a script, over all its tries. */
export class ScriptCall {
  /** The hash slot of its keys, which is 0 outside a cluster. */
  readonly slot: number;
  /** How many replicas must have what it writes. */
  readonly replicas: number;
  /** About how many bytes it sends. */
  readonly size: number;
  /** Its caller has been answered, so it must not be sent any more. */
  isOver = false;
  #error: unknown;
  #notedAt = -Infinity;

  constructor(slot: number, replicas: number, size: number) {
    this.slot = slot;
    this.replicas = replicas;
    this.size = size;
  }

  note(error: unknown): void {
    this.#error = error;
    this.#notedAt = realNow();
  }

  get recentError(): unknown {
    return realNow() - this.#notedAt < RECENT ? this.#error : undefined;
  }

  throwIfOver(): void {
    if (this.isOver) throw new Error('The call is over');
  }
}

export type Send = (redis: Commands) => Promise<unknown>;

export interface ChannelListener {
  onMessage(message: string): void;
  /** Called each time the subscription starts, since messages before it were missed. */
  onSubscribed(): void;
}

/** The way to the primaries: keyq's own connections, or a user's client. */
export interface Transport {
  readonly isCluster: boolean;
  slotOf(key: string): number;
  /** Is there a connection to the slot's primary? */
  isConnected(slot: number): boolean;
  /** One try, which may never settle. Tries that start in one tick reach a server in that order. */
  send(call: ScriptCall, send: Send): Promise<unknown>;
  /** As `send`, for a call that may be left out, and must not overtake one that was given up. */
  sendIfIdle(call: ScriptCall, send: Send): Promise<unknown>;
  /** A call has used up its time. */
  onTimeout(slot: number): void;
  /** The reply of each primary to `INFO`. */
  info(...sections: string[]): Promise<string>[];
  subscribe(channel: string, listener: ChannelListener): () => void;
  close(): void;
}
