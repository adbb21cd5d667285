import type { Row } from './protocol.ts';

/** New values for some fields of one key, or the end of that key. The key's own fields are always there. */
export interface Update {
  readonly key: string;
  readonly fields: Row;
  readonly isDelisted?: boolean;
}

export interface Feed {
  readonly title: string;
  /** The fields that make up a row's key. */
  readonly keyFields: string[];
  /** Pushes updates in real time. Resolves after the last, and rejects on abort. */
  play(push: (update: Update) => void, signal: AbortSignal): Promise<void>;
}

/** Text that no other value has as its JSON, and that has no comma. */
const WORD = /^(?!(true|false|null)$)[A-Za-z][\w./-]*$/;

/** A key that can be typed into a watchlist, such as `BTC` or `BTC-USD,buy,101.5`. */
export function keyOf(row: Row, keyFields: string[]): string {
  const parts = keyFields.map((name) => row[name]);
  return parts
    .map((part) => (typeof part === 'string' && WORD.test(part) ? part : JSON.stringify(part)))
    .join();
}
