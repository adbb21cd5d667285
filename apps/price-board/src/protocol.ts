import type { Change } from '@keyq/conflating-queue';

export type Value = string | number | boolean | null;

/** The state of one key. It is flat, since a patch carries top-level fields. */
export type Row = Record<string, Value>;

/** Running totals for one client, from which the page works out backlog and staleness. */
export interface Meter {
  /** Milliseconds on the server's clock. */
  readonly time: number;
  /** Which of the client's views the next three count for. Each starts from zero. */
  readonly view: number;
  /** The snapshot, and every update to the view's keys since: what a FIFO would have had to queue. */
  readonly pushed: number;
  /** What the view queued instead. */
  readonly added: number;
  /** How many of those have been sent, or found to need no change. */
  readonly taken: number;
  /** Updates to any key since the client connected. */
  readonly updates: number;
  readonly bytesSent: number;
  /** What a snapshot and each of those updates would have come to, as whole rows. */
  readonly bytesOfEverything: number;
  readonly ended: boolean;
  /** Why the prices may be out of date, if they may. */
  readonly whyStale?: string | undefined;
}

export type ServerMessage =
  | { readonly type: 'hello'; readonly title: string; readonly keyFields: string[] }
  | { readonly type: 'changes'; readonly changes: Change<string, Row>[] }
  | ({ readonly type: 'meter' } & Meter);

/** What a client wants to see. It is always sent whole, so that only the newest matters. */
export interface Selection {
  /** The watchlist, or `null` for every key. */
  readonly keys: string[] | null;
  /** Only rows whose `change` is more than this many percent either way. 0 for all. */
  readonly moved: number;
}

export type Request =
  /** Acknowledges the last batch, and asks for one of up to this many changes. */
  { readonly want: number } | { readonly select: Selection };

export const MAX_BATCH = 1000;
export const MAX_WATCHLIST = 100;
export const MAX_KEY_LENGTH = 100;
/** In bytes. The longest watchlist fits, even if JSON spends six bytes on each character. */
export const MAX_MESSAGE = 65_536;
