export type Value = string | number | boolean | null;

/** The state of one key, or an update to some of its fields. */
export interface Row {
  readonly key: string;
  readonly fields: Record<string, Value>;
}

/** Running totals for one client, from which the page works out backlog and staleness. */
export interface Meter {
  /** Milliseconds on the server's clock. */
  readonly time: number;
  /** The snapshot, and every update since: what a FIFO would have had to queue. */
  readonly pushed: number;
  /** What the subscription queued instead. */
  readonly added: number;
  readonly taken: number;
  readonly ended: boolean;
}

export type ServerMessage =
  | { readonly type: 'hello'; readonly title: string; readonly keyFields: string[] }
  | { readonly type: 'rows'; readonly rows: Row[] }
  | ({ readonly type: 'meter' } & Meter);

/** A client's only message. It acknowledges the last batch, and asks for one of up to `want` rows. */
export interface Request {
  readonly want: number;
}

export const MAX_BATCH = 1000;
