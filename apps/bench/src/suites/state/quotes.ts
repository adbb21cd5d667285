import { skewedRanks } from '../../statistics.ts';

export const KEYS = 5000;

/** About 60 bytes as JSON. */
export interface Quote {
  readonly key: string;
  readonly seq: number;
  readonly bid: number;
  readonly ask: number;
  /** Only on a marker: when it was due. No marker shares its key, so none is conflated away. */
  readonly at?: number;
}

/** Milliseconds on a clock that all processes share. */
export const now = (): number => Number(process.hrtime.bigint() / 1000n) / 1000;

export const quoteOf = (key: string, seq: number): Quote => ({
  key,
  seq,
  bid: (10_000 + (seq % 997)) / 100,
  ask: (10_005 + (seq % 997)) / 100,
});

export type FeedKind = 'skewed' | 'unique';

/** Gives the next quotes of an endless feed. */
export function createFeed(kind: FeedKind): (count: number) => Quote[] {
  const names = Array.from({ length: KEYS }, (_, id) => `SYM${id}`);
  const rank = skewedRanks(KEYS, 1);
  const keys = Array.from({ length: 2 ** 18 }, () => names[rank()]!);
  let seq = 0;
  return (count) => {
    const quotes: Quote[] = [];
    for (const end = seq + count; seq < end; seq++) {
      quotes.push(quoteOf(kind === 'skewed' ? keys[seq % keys.length]! : `ORD${seq}`, seq));
    }
    return quotes;
  };
}
