import { checkOption, nextTurn, type Rule } from '@keyq/async/internal';
import {
  BatchedStore,
  type DurableOptions,
  DurableWorkQueue,
  resolveDurableSettings,
  type Store,
  type StoreRules,
} from '@keyq/durable';
import { openConnection } from '../connection/open.ts';
import type { RedisConnectionOptions } from '../connection/options.ts';
import { UnavailableError } from '../connection/unavailable-error.ts';
import { aPartitionCount } from '../partitions.ts';
import { PartitionedStore } from './partitioned-store.ts';
import { RedisStore } from './redis-store.ts';
import { QueueScriptRunner } from './script-runner.ts';

/** Give one of `url`, `sentinel`, `cluster` and `client`. All times are milliseconds. */
export interface RedisWorkQueueOptions<V> extends DurableOptions<V>, RedisConnectionOptions {
  /**
   * Spreads the queue over a cluster, by key. Each partition gets an equal share of `capacity`,
   * `rateLimit.limit` and `keepFailed.max`. Fixed when the queue is made. Default: 1.
   */
  partitions?: number | undefined;
}

const CREATE = 'create RedisWorkQueue';

function openStore<V>(options: RedisWorkQueueOptions<V>, rules: StoreRules): Store {
  const { partitions = 1 } = options;
  checkOption(CREATE, 'partitions', partitions, aPartitionCount);
  const words = `at least partitions (${partitions})`;
  const oneEach: Rule<number> = ['number', words, (value) => value >= partitions];
  checkOption(CREATE, 'capacity', rules.capacity, oneEach);
  checkOption(CREATE, 'rateLimit.limit', rules.rateLimit?.limit, oneEach);
  if (rules.keepFailed.max > 0)
    checkOption(CREATE, 'keepFailed.max', rules.keepFailed.max, oneEach);

  const connection = openConnection(CREATE, options);
  const runner = new QueueScriptRunner(connection, rules, partitions);
  const isOutage = (error: unknown): boolean => error instanceof UnavailableError;
  const batching = {
    nextTurn: () => new Promise<void>(nextTurn),
    timeout: connection.timeout,
    isOutage,
  };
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

  override get [Symbol.toStringTag](): string {
    return 'RedisWorkQueue';
  }
}
