import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ownServer } from '../../test/states.ts';
import { Link } from './link.ts';

it.skipIf(!hasRedis('the test of a link'))('takes no fake time for silence', async () => {
  const { url } = await ownServer();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const link = new Link((settings) => new Redis(url, settings));
  onTestFinished(() => link.close());
  await link.ready;
  link.onSilence = vi.fn();
  const reply = link.send((redis) => redis.ping());
  vi.advanceTimersByTime(60_000);
  expect(link.onSilence).not.toHaveBeenCalled();
  expect(await reply).toBe('PONG');
});
