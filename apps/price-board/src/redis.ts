import { Broadcast } from '@keyq/conflating-queue';
import { RedisFollower, RedisPublisher } from '@keyq/redis';
import type { Row } from './protocol.ts';
import type { Source } from './source.ts';

export interface RedisOptions {
  readonly url: string;
  /** Boards with different names can share one Redis. */
  readonly name: string;
  readonly warn: (message: string) => void;
}

/** What gateways need to know of the feed. It is the one key of a state of its own. */
type Description = Pick<Source, 'title' | 'keyFields' | 'hasEnded'>;

const DESCRIPTION = 'description';
/** In milliseconds. A healthy publisher is heard from every two seconds at most. */
const STALE_AFTER = 5000;

/**
 * Plays a source into Redis. After its end the publishers stay, to restore what Redis loses. Rejects
 * once they cannot go on, as when another process has taken over.
 */
export async function publish(source: Source, { url, name, warn }: RedisOptions): Promise<never> {
  const descriptions = new Broadcast<Description, string>({ key: () => DESCRIPTION });
  const describe = ({ title, keyFields, hasEnded = false }: Source): unknown =>
    descriptions.push({ title, keyFields, hasEnded });
  const stopping = new AbortController();
  const publishers: (RedisPublisher<Row> | RedisPublisher<Description>)[] = [];

  // The feed starts first, since a publisher deletes the keys that it does not have.
  describe(source);
  const playing = source.start?.(stopping.signal);
  try {
    return await new Promise<never>((_, reject) => {
      playing?.then(() => describe(source), reject);
      const onError = (error: unknown): void =>
        publishers.some((it) => it.isClosed) ? reject(error) : warn((error as Error).message);
      publishers.push(new RedisPublisher(source.prices, { url, name: `${name}/prices`, onError }));
      publishers.push(new RedisPublisher(descriptions, { url, name: `${name}/feed`, onError }));
    });
  } finally {
    stopping.abort();
    await Promise.all(publishers.map((publisher) => publisher.close()));
  }
}

/** The source that another process publishes. It keeps its rows while that, or Redis, is away. */
export function follow({ url, name, warn }: RedisOptions): Source {
  const onError = (error: unknown): void => warn((error as Error).message);
  const prices = new RedisFollower<Row>({ url, name: `${name}/prices`, onError });
  const descriptions = new RedisFollower<Description>({ url, name: `${name}/feed`, onError });
  return {
    prices,
    get title() {
      return descriptions.get(DESCRIPTION)?.title ?? 'Prices';
    },
    get keyFields() {
      return descriptions.get(DESCRIPTION)?.keyFields ?? [];
    },
    get hasEnded() {
      return descriptions.get(DESCRIPTION)?.hasEnded ?? false;
    },
    get whyStale() {
      if (!prices.isConnected) return 'This server cannot reach Redis.';
      const [feed] = prices.sources();
      if (!feed) return 'No feed has been published.';
      if (feed.silentFor <= STALE_AFTER) return undefined;
      return `The feed has been silent for ${Math.floor(feed.silentFor / 1000)} s.`;
    },
    async close() {
      await Promise.all([prices.close(), descriptions.close()]);
    },
  };
}
