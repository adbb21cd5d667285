import { randomUUID } from 'node:crypto';
import { during, hasRedis, startRedis } from '@keyq/testing/redis-suite';
import { workQueueContract } from '@keyq/testing/work-queue-contract';
import { realTime } from '@keyq/testing/work-queue-harness';
import { describe } from 'vitest';
import { RedisWorkQueue } from './index.ts';

describe.skipIf(!hasRedis('the Redis contract tests'))('on one server', () => {
  const server = during(startRedis);

  workQueueContract('RedisWorkQueue', {
    ordered: true,
    create: (options) => ({
      queue: new RedisWorkQueue({ ...options, url: server().url, name: randomUUID() }),
      time: realTime(),
    }),
  });
});
