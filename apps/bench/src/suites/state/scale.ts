import { setImmediate as nextTurn } from 'node:timers/promises';
import { Broadcast } from '@keyq/conflating-queue';
import { RedisFollower, RedisPublisher } from '@keyq/redis';
import { Redis } from 'ioredis';
import { liveBytes } from '../../heap.ts';
import { createFeed, type Quote, quoteOf } from './quotes.ts';
import type { Address } from './systems.ts';

const MILLION = 1_000_000;

const newBroadcast = () => new Broadcast({ key: (quote: Quote) => quote.key });

async function infoOf(redis: Redis): Promise<(field: string) => number> {
  const info = await redis.info();
  return (field) => Number(new RegExp(`^${field}:(.*)$`, 'm').exec(info)![1]);
}

/** What Redis holds under the keys of a state, exactly. */
async function storedBytes(redis: Redis, name: string): Promise<number> {
  const keys = await redis.keys(`keyq:state:{${name}:*`);
  const sizes = await Promise.all(keys.map((key) => redis.memory('USAGE', key, 'SAMPLES', 0)));
  return sizes.reduce<number>((sum, size) => sum + size!, 0);
}

/** Per key, but for the last two, which are in milliseconds. */
export interface LoadResult {
  readonly ownMicroseconds: number;
  readonly ownBytes: number;
  readonly redisMicroseconds: number;
  readonly redisBytes: number;
  readonly networkBytes: number;
  readonly longestTurn: number;
  readonly longestScript: number;
}

async function measureLoad(
  url: string,
  load: () => Promise<{ close(): unknown }>,
): Promise<LoadResult> {
  const redis = new Redis(url);
  await redis.config('SET', 'slowlog-log-slower-than', 1000, 'slowlog-max-len', 10_000);
  await redis.slowlog('RESET');
  const [heap, before, cpu] = [await liveBytes(), await infoOf(redis), process.cpuUsage()];
  let [last, longestTurn] = [performance.now(), 0];
  const tick = (): void => {
    longestTurn = Math.max(longestTurn, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const loaded = await load();
  tick();
  clearInterval(timer);
  const { user, system } = process.cpuUsage(cpu);
  const slow = (await redis.slowlog('GET', 10_000)) as [number, number, number][];
  await redis.slowlog('RESET');
  const after = await infoOf(redis);
  const growth = (...fields: string[]): number =>
    fields.reduce((sum, field) => sum + after(field) - before(field), 0) / MILLION;
  const result = {
    ownMicroseconds: (user + system) / MILLION,
    ownBytes: ((await liveBytes()) - heap) / MILLION,
    redisMicroseconds: 1e6 * growth('used_cpu_user', 'used_cpu_sys'),
    redisBytes: growth('used_memory'),
    networkBytes: growth('total_net_input_bytes', 'total_net_output_bytes'),
    longestTurn,
    longestScript: Math.max(0, ...slow.map(([, , microseconds]) => microseconds / 1000)),
  };
  await loaded.close();
  redis.disconnect();
  return result;
}

export function publishMillion(address: Address): Promise<LoadResult> {
  const states = newBroadcast();
  for (let id = 0; id < MILLION; id++) states.push(quoteOf(`SYM${id}`, id));
  return measureLoad(address.url, async () => {
    const publisher = new RedisPublisher(states, address);
    await publisher.flush();
    return publisher;
  });
}

export function followMillion(address: Address): Promise<LoadResult> {
  return measureLoad(address.url, async () => {
    const follower = new RedisFollower<Quote>(address);
    await follower.whenSynced();
    if (follower.size !== MILLION) throw new Error('Keys were lost');
    return follower;
  });
}

/** Redis's bytes after a tenth of the load, and after all of it. */
export type Growth = [early: number, late: number];

async function measureGrowth(
  address: Address,
  tenth: (states: Broadcast<Quote, string>, flush: () => Promise<void>) => Promise<void>,
): Promise<Growth> {
  const [redis, states] = [new Redis(address.url), newBroadcast()];
  const publisher = new RedisPublisher(states, address);
  const sizes: number[] = [];
  for (let i = 0; i < 10; i++) {
    await tenth(states, () => publisher.flush());
    await publisher.flush();
    if (i === 0 || i === 9) sizes.push(await storedBytes(redis, address.name));
  }
  await publisher.close();
  redis.disconnect();
  return sizes as Growth;
}

export function tenMillionUpdates(address: Address): Promise<Growth> {
  const feed = createFeed('skewed');
  return measureGrowth(address, async (states) => {
    for (let sent = 0; sent < MILLION; sent += 1000) {
      for (const quote of feed(1000)) states.push(quote);
      await nextTurn();
    }
  });
}

const SHORT_LIVED = 200_000;

/** Each key reaches Redis before it is deleted. */
export function shortLivedKeys(address: Address): Promise<Growth> {
  let id = MILLION;
  return measureGrowth(address, async (states, flush) => {
    for (let made = 0; made < SHORT_LIVED / 10; made += 1000) {
      states.replace(Array.from({ length: 1000 }, () => quoteOf(`ORD${++id}`, id)));
      await flush();
    }
  });
}
