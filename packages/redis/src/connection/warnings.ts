import { warnOnce } from '@keyq/async/internal';
import type { ClusterOptions, RedisOptions } from 'ioredis';
import { kindOf, withoutArguments } from './errors.ts';

/** Reads a primary's `INFO memory replication`. `replicas` is the option as the user gave it. */
export function warnOfServer(info: string, replicas: number | undefined): void {
  const policy = /^maxmemory_policy:(allkeys\S+)/m.exec(info)?.[1];
  if (policy && !/^maxmemory:0\s/m.test(info)) {
    const message = `Redis has maxmemory-policy ${policy}, and may evict a queue. Use noeviction`;
    warnOnce('KEYQ_EVICTION', message);
  }
  if (replicas === undefined && /^connected_slaves:[1-9]/m.test(info)) {
    warnOnce(
      'KEYQ_REDIS_REPLICAS',
      'Redis has replicas, and a failover can lose the last writes. Set replicas: 1 to wait for one, or replicas: 0 to accept that',
    );
  }
}

export function warnOfClient(client: object, replicas: number | undefined): void {
  const { options = {}, isCluster } = client as {
    options?: RedisOptions & ClusterOptions;
    isCluster?: boolean;
  };
  if (options.sentinels && !options.failoverDetector && !replicas) {
    warnOnce(
      'KEYQ_REDIS_CLIENT_FAILOVER',
      'The Sentinel client has no failoverDetector, so after a planned failover it writes to the old primary for seconds, and those writes are lost. Give the option sentinel in place of client, or set replicas',
    );
  }
  const strategy = isCluster ? 'clusterRetryStrategy' : 'retryStrategy';
  if (strategy in options && typeof options[strategy] !== 'function') {
    warnOnce(
      'KEYQ_REDIS_CLIENT_RECONNECT',
      `The client has no ${strategy}, so every call fails once it has lost its connection`,
    );
  }
}

/** For a `SUBSCRIBE` that failed. After a broken connection it is sent again, but not after a refusal. */
export function warnOfSubscription(channel: string, error: unknown): void {
  if (kindOf(error) === 'transient') return;
  warnOnce(
    'KEYQ_REDIS_SUBSCRIBE',
    `Redis refused to subscribe to ${channel}, so changes are noticed late, by polling. Allow +subscribe and &keyq:* in the ACL. Redis said: ${withoutArguments(error).message}`,
  );
}
