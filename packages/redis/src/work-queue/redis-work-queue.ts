import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkOption, type Rule } from '@keyq/async/internal';
import {
  BatchedStore,
  type DurableOptions,
  DurableWorkQueue,
  resolveDurableSettings,
  type Store,
  type StoreRules,
} from '@keyq/durable';
import { type Client, connect } from '../connection/client.ts';
import { Connection } from '../connection/connection.ts';
import { UnavailableError } from '../connection/unavailable-error.ts';
import { PartitionedStore } from './partitioned-store.ts';
import { RedisStore } from './redis-store.ts';
import { ScriptRunner } from './script-runner.ts';

/** A `Redis` or a `Cluster` of ioredis, by its shape, so that any copy of ioredis will do. */
export interface RedisClient {
  readonly status: string;
  evalsha(digest: string, keyCount: number, ...rest: string[]): Promise<unknown>;
  duplicate(): unknown;
}

/** Give either `url` or `client`. All times are milliseconds. */
export interface RedisWorkQueueOptions<V> extends DurableOptions<V> {
  /** A `redis://` or `rediss://` address, or the path of a Unix socket. */
  url?: string | undefined;
  /** Your own `Redis` or `Cluster` of ioredis, which stays yours to close. */
  client?: RedisClient | undefined;
  /** Spreads the queue over a cluster, by key. Fixed when the queue is made. Default: 1. */
  partitions?: number | undefined;
  /** How long a call keeps trying to reach Redis. Default: 5,000. */
  commandTimeout?: number | undefined;
}

const CREATE = 'create RedisWorkQueue';

const aClient: Rule<Partial<RedisClient>> = [
  'object',
  'a Redis or Cluster of ioredis',
  (value) => value.evalsha && value.duplicate && value.status,
];

const aPartitionCount: Rule<number> = [
  'number',
  'an integer from 1 to 1024',
  (value) => Number.isInteger(value) && value >= 1 && value <= 1024,
];

const aTimeout: Rule<number> = [
  'number',
  'a finite positive number',
  (value) => value > 0 && value < Infinity,
];

/** The value is never shown, because it may hold a password. */
function checkUrl(url: unknown): void {
  if (url === undefined) return;
  const isAddress = (text: string): boolean => /^rediss?:\/\/./.test(text) && URL.canParse(text);
  if (typeof url === 'string' && (url[0] === '/' || isAddress(url))) return;
  throw new TypeError(
    `Cannot ${CREATE}: url must be a redis:// or rediss:// URL, or a socket path`,
  );
}

function openStore<V>(options: RedisWorkQueueOptions<V>, rules: StoreRules): Store {
  const { url, client, partitions = 1, commandTimeout = 5000 } = options;
  checkUrl(url);
  checkOption(CREATE, 'client', client, aClient);
  checkOption(CREATE, 'partitions', partitions, aPartitionCount);
  checkOption(CREATE, 'commandTimeout', commandTimeout, aTimeout);
  if (!url === !client) {
    throw new TypeError(
      `Cannot ${CREATE}: give one of url and client, got ${url ? 'both' : 'neither'}`,
    );
  }
  const words = `at least partitions (${partitions})`;
  const oneEach: Rule<number> = ['number', words, (value) => value >= partitions];
  checkOption(CREATE, 'capacity', rules.capacity, oneEach);
  checkOption(CREATE, 'rateLimit.limit', rules.rateLimit?.limit, oneEach);

  const connection = new Connection(
    (client as Client | undefined) ?? connect(url!),
    !client,
    commandTimeout,
  );
  const runner = new ScriptRunner(connection, rules, partitions);
  const isOutage = (error: unknown): boolean => error instanceof UnavailableError;
  const batching = { nextTurn, timeout: commandTimeout, isOutage };
  const parts = Array.from(
    { length: partitions },
    (_, partition) => new BatchedStore(new RedisStore(runner, partition), batching),
  );
  return partitions === 1 ? parts[0]! : new PartitionedStore(parts);
}

/**
 * A work queue on Redis 7 or Redis Cluster, which any number of machines may share. The constructor
 * does not wait for Redis: a queue that it cannot use makes each call reject with `FormatError`.
 */
export class RedisWorkQueue<V = unknown> extends DurableWorkQueue<V> {
  constructor(options: RedisWorkQueueOptions<V>) {
    const settings = resolveDurableSettings(CREATE, options);
    super(settings, { store: openStore(options, settings) });
  }
}
