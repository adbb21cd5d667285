import { Broadcast } from '@keyq/conflating-queue';
import { RedisFollower, RedisPublisher } from '@keyq/redis';
import { Redis } from 'ioredis';
import type { Quote } from './quotes.ts';

export interface Address {
  readonly url: string;
  readonly name: string;
}

export interface Sender {
  send(quotes: Quote[]): void;
  /** Resolves once Redis has all that was sent. */
  flush(): Promise<unknown>;
  close(): unknown;
}

export interface System {
  publish(address: Address): Sender;
  /** Resolves, with a way to stop, once it will miss nothing. */
  follow(address: Address, onQuote: (quote: Quote) => void): Promise<() => unknown>;
}

function sender(url: string, send: (redis: Redis, quotes: Quote[]) => Promise<unknown>): Sender {
  const redis = new Redis(url);
  return {
    send: (quotes) => void send(redis, quotes),
    flush: () => redis.ping(),
    close: () => redis.quit(),
  };
}

async function subscribe({ url, name }: Address, onMessage: (text: string) => void) {
  const redis = new Redis(url).on('message', (_, text: string) => onMessage(text));
  await redis.subscribe(name);
  return () => redis.disconnect();
}

export const SYSTEMS = {
  keyq: {
    publish(address) {
      const states = new Broadcast({ key: (quote: Quote) => quote.key });
      const publisher = new RedisPublisher(states, address);
      return {
        send(quotes) {
          for (const quote of quotes) states.push(quote);
        },
        flush: () => publisher.flush(),
        close: () => publisher.close(),
      };
    },
    async follow(address, onQuote) {
      const follower = new RedisFollower<Quote>(address);
      void (async () => {
        for await (const changes of follower.watch().batches()) {
          for (const change of changes) if (change.type === 'set') onQuote(change.value);
        }
      })();
      await follower.whenSynced();
      return () => follower.close();
    },
  },

  'pub/sub': {
    publish: ({ url, name }) =>
      sender(url, (redis, quotes) => {
        if (quotes.length === 1) return redis.publish(name, JSON.stringify(quotes[0]));
        const pipeline = redis.pipeline();
        for (const quote of quotes) pipeline.publish(name, JSON.stringify(quote));
        return pipeline.exec();
      }),
    follow: (address, onQuote) => subscribe(address, (text) => onQuote(JSON.parse(text))),
  },

  Streams: {
    publish: ({ url, name }) =>
      sender(url, (redis, quotes) => {
        const pipeline = redis.pipeline();
        for (const quote of quotes) {
          pipeline.xadd(name, 'MAXLEN', '~', 2_000_000, '*', 'q', JSON.stringify(quote));
        }
        return pipeline.exec();
      }),
    async follow({ url, name }, onQuote) {
      const redis = new Redis(url, { protocol: 2 });
      let isStopped = false;
      const read = async (): Promise<void> => {
        for (let last = '0'; ; ) {
          const reply = await redis.xread('COUNT', 5000, 'BLOCK', 0, 'STREAMS', name, last);
          for (const [id, fields] of reply![0]![1]) {
            last = id;
            onQuote(JSON.parse(fields[1]!));
          }
        }
      };
      await redis.ping();
      read().catch((error: unknown) => {
        if (!isStopped) throw error;
      });
      return () => {
        isStopped = true;
        redis.disconnect();
      };
    },
  },

  /** The fastest way that we know to send every update: one message for all that are at hand. */
  'pub/sub in arrays': {
    publish: ({ url, name }) =>
      sender(url, (redis, quotes) => redis.publish(name, JSON.stringify(quotes))),
    follow: (address, onQuote) =>
      subscribe(address, (text) => {
        for (const quote of JSON.parse(text) as Quote[]) onQuote(quote);
      }),
  },
} satisfies Record<string, System>;

export type SystemName = keyof typeof SYSTEMS;
