import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { TimeoutError, WaitGroup } from './index.ts';

it('ends the waits of one round at zero, even if another round starts at once', async () => {
  const group = new WaitGroup();
  group.add(0);
  await group.wait();
  group.add(2);
  const first = observe(group.wait());
  group.done();
  await settle();
  expect([group.count, first.state]).toEqual([1, 'pending']);
  group.done();
  group.add();
  const second = observe(group.wait());
  await settle();
  expect([group.count, first.state, second.state]).toEqual([1, 'resolved', 'pending']);
});

it('leaves the count alone when a wait times out or is aborted', async () => {
  const clock = new ManualClock();
  const group = new WaitGroup({ clock });
  group.add();
  const wait = observe(group.wait({ timeout: 5 }));
  await clock.advance(5);
  expect(wait.reason).toBeInstanceOf(TimeoutError);
  await expect(group.wait({ signal: AbortSignal.abort('why') })).rejects.toBe('why');
  expect(group.count).toBe(1);
});

it('refuses to go below zero, or to add anything but a count', () => {
  const group = new WaitGroup();
  expect(() => group.done()).toThrow('Cannot call done: the WaitGroup has no work left');
  for (const count of [-1, 0.5, Number.NaN, Infinity]) {
    expect(() => group.add(count)).toThrow(
      `Cannot add to WaitGroup: count must be a positive integer, got ${count}`,
    );
  }
  expect(group.count).toBe(0);
});

it.each([
  [null, 'options must be an object, got null'],
  [{ clock: 1 }, 'clock must be a Clock, got 1'],
])('refuses the options %j', (options, message) => {
  expect(() => new WaitGroup(options)).toThrow(`Cannot create WaitGroup: ${message}`);
});
