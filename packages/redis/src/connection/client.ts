import { Redis } from 'ioredis';

/** What keyq uses of either class. */
export type Client = Pick<
  Redis,
  'status' | 'evalsha' | 'eval' | 'del' | 'info' | 'subscribe' | 'connect' | 'disconnect'
> & {
  duplicate(): Client;
  on(event: string, listener: (first: string, second: string) => void): unknown;
  off(event: 'error', listener: (error: unknown) => void): unknown;
};

export function connect(url: string): Client {
  return new Redis(url, {
    retryStrategy: (tries) => Math.min(25 * tries, 400) * (1 + Math.random() / 4),
    // keyq limits the time of a call, and sends it again if that is worthwhile.
    maxRetriesPerRequest: 0,
  });
}

interface ErrorWatch {
  watchers: number;
  last?: unknown;
  readonly listener: (error: unknown) => void;
}

const errorWatches = new WeakMap<Client, ErrorWatch>();

/**
 * Notes a client's connection errors until `stop` is called: ioredis rejects no command with them.
 * All watchers of a client share one listener, since Node warns about more than ten.
 */
export function watchErrors(client: Client): { last(): unknown; stop(): void } {
  const watch: ErrorWatch = errorWatches.get(client) ?? {
    watchers: 0,
    listener(error) {
      watch.last = error;
    },
  };
  if (watch.watchers++ === 0) {
    errorWatches.set(client, watch);
    client.on('error', watch.listener);
  }
  return {
    last: () => watch.last,
    stop() {
      if (--watch.watchers > 0) return;
      errorWatches.delete(client);
      client.off('error', watch.listener);
    },
  };
}
