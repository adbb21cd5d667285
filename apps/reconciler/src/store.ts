import { WorkQueue, type WorkQueueBackend } from '@keyq/workers';
import type { Key } from './tree.ts';

export type Store =
  | { readonly kind: 'memory' }
  | { readonly kind: 'sqlite'; readonly path: string }
  | { readonly kind: 'redis'; readonly url: string };

/** The key says it all, so there is no value. */
export type PathQueue = WorkQueueBackend<Key, null>;

export const DEBOUNCE = { wait: 100, maxWait: 2000 };

/** How long the paths that a killed process was working on stay held. */
const LEASE_TIMEOUT = 5000;

export async function openQueue(store: Store, name: string, attempts: number): Promise<PathQueue> {
  // A path that has succeeded since it ran out of attempts must not fail the pass.
  const rules = { debounce: DEBOUNCE, retry: { attempts }, keepFailed: { untilSuccess: true } };
  if (store.kind === 'memory') return new WorkQueue<Key, null>(rules);
  const durable = { ...rules, name, leaseTimeout: LEASE_TIMEOUT };
  if (store.kind === 'sqlite') {
    const { SqliteWorkQueue } = await import('@keyq/sqlite');
    return new SqliteWorkQueue({ ...durable, path: store.path });
  }
  const { RedisWorkQueue } = await import('@keyq/redis');
  return new RedisWorkQueue({ ...durable, url: store.url });
}
