import type { Redis, RedisOptions } from 'ioredis';
import type { RedisAddress } from '../options.ts';

/** Knows which server is the primary of each slot. An address is `host:port`. */
export interface Topology {
  /** There is one address, and only connecting again shows whether another server now has it. */
  readonly isFixed?: boolean;
  /** Set by its user. Called when `primaries` may have changed. */
  onChange?: () => void;
  /** Makes a client for a primary. */
  dial(address: string, settings: RedisOptions): Redis;
  /** Resolves once the primaries have been found, or rejects with why they have not. */
  discover(): Promise<void>;
  primaryOf(slot: number): string | undefined;
  primaries(): string[];
  /** A call has failed or is slow, so look again. It may be called often. */
  refresh(): void;
  /** Throws if this primary is being replaced. */
  checkPrimary?(address: string): void;
  /** Asks whoever could be leading a failover unheard, for `checkPrimary`. Never rejects. */
  catchUp?(): Promise<unknown>;
  /** Reads an error from `from` that says where a slot is. */
  redirect?(error: unknown, from: string): { address: string; isAsking: boolean } | undefined;
  close(): void;
}

/** Gives the address at which to reach a server that announces this one. */
export type Translate = (address: string) => string;

export type NatMap =
  Readonly<Record<string, RedisAddress>> | ((address: string) => RedisAddress | null | undefined);

export function formatAddress(address: RedisAddress): string {
  return typeof address === 'string' ? address : `${address.host}:${address.port}`;
}

export function parseAddress(address: string): { host: string; port: number } {
  const at = address.lastIndexOf(':');
  const host = address.slice(0, at).replace(/^\[(.*)\]$/, '$1');
  // ioredis would dial localhost.
  if (!host) throw new Error(`Redis announced the address "${address}", which has no host`);
  return { host, port: Number(address.slice(at + 1)) };
}

export function translatorOf(natMap: NatMap | null | undefined): Translate {
  return (address) =>
    formatAddress((typeof natMap === 'function' ? natMap(address) : natMap?.[address]) ?? address);
}
