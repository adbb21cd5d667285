import { compositeKey } from '@keyq/conflating-queue';
import { createFeed, type KeyKind, type Update, type Workload } from '../../feeds.ts';
import { KEY_SHAPES, type KeyShape, ticker, VENUES } from '../../key-shapes.ts';
import { skewedRanks } from '../../statistics.ts';
import type { PeerOptions } from './peers.ts';

export interface Source<T> extends PeerOptions<T> {
  feed: () => T[];
}

const updates = 100_000;

export const SKEWED: Workload = { name: 'skewed, every 1,000', updates, keys: 5000, every: 1000 };
export const SHALLOW: Workload = { name: 'skewed, every 8', updates, keys: 5000, every: 8 };
export const TURNOVER: Workload = {
  name: 'all new, depth 10,000',
  updates: 50_000,
  every: 10_000,
  steady: true,
  turnover: true,
};
/** More than a queue keeps room for, so ours grows and shrinks each time, and the slots stay. */
export const BURST: Workload = { name: 'the same 200,000 keys', updates: 200_000, every: 200_000 };

export const SHAPED_KINDS = (Object.keys(KEY_SHAPES) as KeyShape[]).flatMap((shape): KeyKind[] => [
  `${shape}, parsed`,
  `${shape}, reused`,
]);

export function sourceOf(kind: KeyKind, workload: Workload): Source<Update> {
  return { feed: createFeed(kind, workload), key: (update) => update.key };
}

export interface Quote {
  readonly venue: string;
  readonly symbol: string;
  readonly seq: number;
}

/** Key functions that build a new string for each push. */
export const BUILT_KEYS = {
  template: (quote: Quote) => `${quote.venue}:${quote.symbol}`,
  compositeKey: (quote: Quote) => compositeKey(quote.venue, quote.symbol),
};

export function quoteFeed({ updates, keys }: Workload): () => Quote[] {
  const rank = skewedRanks(keys!, 1);
  const quotes = Array.from({ length: updates }, (_, seq) => {
    const id = rank();
    const symbol = `${ticker(Math.floor(id / VENUES.length))}-USD`;
    return { venue: VENUES[id % VENUES.length], symbol, seq };
  });
  const parsed = JSON.parse(JSON.stringify(quotes)) as Quote[];
  return () => parsed;
}
