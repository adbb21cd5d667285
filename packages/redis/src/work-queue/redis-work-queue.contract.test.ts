import { randomUUID } from 'node:crypto';
import { realTime } from '@keyq/testing/contracts/work-queue/harness';
import { wholeContract } from '@keyq/testing/contracts/work-queue/run-control';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { describe } from 'vitest';
import { RedisWorkQueue } from '../index.ts';

describe.skipIf(!hasRedis('the Redis contract tests'))('on one server', () => {
  const server = during(startRedis);

  wholeContract('RedisWorkQueue', {
    ordered: true,
    create: (options) => ({
      queue: new RedisWorkQueue({ ...options, url: server().url, name: randomUUID() }),
      time: realTime(),
    }),
  });
});
