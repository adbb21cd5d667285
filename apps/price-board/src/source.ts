import { Broadcast, mergeFields, type Watchable } from '@keyq/conflating-queue';
import { type Feed, keyOf } from './feed.ts';
import type { Row } from './protocol.ts';

/** What a board shows. All but `prices` may change. */
export interface Source {
  readonly title: string;
  /** The fields that make up a row's key. */
  readonly keyFields: string[];
  readonly prices: Watchable<string, Row>;
  /** True once nothing more will change. */
  readonly hasEnded?: boolean;
  /** Set while the prices may be out of date: a sentence for the page. */
  readonly whyStale?: string | undefined;
  /** Called when the first client connects. The signal aborts when the board closes. */
  start?(signal: AbortSignal): Promise<void>;
  close?(): Promise<void>;
}

/** The prices that a feed gives once it is started. */
export function sourceOf(feed: Feed): Source {
  const { title, keyFields } = feed;
  const prices = new Broadcast({ key: (row: Row) => keyOf(row, keyFields), merge: mergeFields });
  const source = {
    title,
    keyFields,
    prices,
    hasEnded: false,
    async start(signal: AbortSignal): Promise<void> {
      try {
        await feed.play(({ key, fields, isDelisted }) => {
          if (isDelisted) prices.delete(key);
          else prices.push(fields);
        }, signal);
      } finally {
        source.hasEnded = true;
      }
    },
  };
  return source;
}
