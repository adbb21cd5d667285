import { fakeTime } from '@keyq/testing/fake-time';
import { observe } from '@keyq/testing/promises';
import { expect, it, vi } from 'vitest';
import { Relay } from './relay.ts';

it('pauses its source for a timer, at each 1,024th item that is 50 ms past the last pause', async () => {
  const { pass } = fakeTime();
  vi.advanceTimersByTime(1000);
  const relay = new Relay({ key: () => 'one' });
  const pausesAfter = (elapsed) => {
    vi.advanceTimersByTime(elapsed);
    const waits = Array.from({ length: 1024 }, () => relay.write(0));
    expect(waits.slice(0, -1).filter(Boolean)).toEqual([]);
    return waits.at(-1) && observe(waits.at(-1));
  };
  expect(pausesAfter(49)).toBeUndefined();
  const pause = pausesAfter(1);
  await pass(0);
  expect(pause.state).toBe('pending');
  await pass(1);
  expect([pause.state, pausesAfter(40)]).toEqual(['resolved', undefined]);
});

it('forgets an error that comes after the consumer has left', () => {
  const relay = new Relay({ key: String });
  relay.discard();
  relay.queue.fail('late');
  return expect(relay.queue.ready()).resolves.toBe(false);
});
