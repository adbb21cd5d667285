// Takes the URL of an empty server as its argument.
import assert from 'node:assert/strict';
import {
  FormatError,
  type RedisClient,
  RedisWorkQueue,
  type RedisWorkQueueOptions,
  UnavailableError,
} from '@keyq/redis';
import { type Cluster, Redis } from 'ioredis';
import { check, HOUR, has, is, sameType } from './check.mjs';
import { checkDurable } from './durable-contract.mjs';

const url = process.argv[2];
assert.ok(url, 'Give the URL of an empty Redis server');

await checkDurable(
  'RedisWorkQueue',
  (options) => new RedisWorkQueue({ ...options, url, commandTimeout: 60_000 }),
);

await check("RedisWorkQueue runs in partitions, on its caller's client", async () => {
  const redis = new Redis(url);
  const client: RedisClient = redis;
  sameType<Cluster extends RedisClient ? true : false, true>(true);
  const options: RedisWorkQueueOptions<number> = {
    name: 'split',
    client,
    partitions: 4,
    commandTimeout: 60_000,
    leaseTimeout: HOUR,
  };
  const queue = new RedisWorkQueue(options);
  await queue.pushAll([1, 2, 3, 4, 5].map((value) => ({ key: `${value}`, value })));
  const values: number[] = [];
  while (values.length < 5) {
    const lease = await queue.take();
    values.push(lease.value);
    await lease.ack();
  }
  is(values.sort(), [1, 2, 3, 4, 5]);

  const mismatched = new RedisWorkQueue({ ...options, partitions: 2 });
  await assert.rejects(mismatched.counts(), FormatError);
  await mismatched.close();
  await queue.close();

  is(client.status, 'ready');
  const digest = String(await redis.script('LOAD', 'return ARGV[1]'));
  is(await client.evalsha(digest, 0, 'open'), 'open');
  (client.duplicate() as Redis).disconnect();
  redis.disconnect();
});

await check('UnavailableError', () => {
  const cause = new Error('Refused');
  const error = new UnavailableError(cause);
  has(error, { name: 'UnavailableError', code: 'ERR_KEYQ_UNAVAILABLE', cause });
});
