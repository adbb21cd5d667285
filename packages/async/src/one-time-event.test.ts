import { CountingController } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { OneTimeEvent, TimeoutError } from './index.ts';

it('fires once, for earlier and later waits', async () => {
  const event = new OneTimeEvent();
  const waits = [event.wait(), event.wait()].map(observe);
  await settle();
  expect([event.hasFired, waits[0].state]).toEqual([false, 'pending']);
  expect([event.fire(), event.fire(), event.hasFired]).toEqual([true, false, true]);
  waits.push(observe(event.wait()));
  await settle();
  expect(waits.map((wait) => wait.state)).toEqual(['resolved', 'resolved', 'resolved']);
});

it('ends a wait by timeout, abort or firing, and keeps no timer or listener', async () => {
  const clock = new ManualClock();
  const event = new OneTimeEvent({ clock });
  const [kept, aborted] = [new CountingController(), new CountingController()];
  const waits = [
    event.wait({ signal: kept.signal, timeout: 5 }),
    event.wait({ signal: aborted.signal, timeout: 50 }),
    event.wait({ signal: kept.signal, timeout: 50 }),
  ].map(observe);
  await clock.advance(5);
  aborted.abort('why');
  event.fire();
  await settle();
  expect(waits).toEqual([
    { state: 'rejected', reason: new TimeoutError(5) },
    { state: 'rejected', reason: 'why' },
    { state: 'resolved', value: undefined },
  ]);
  expect([clock.timers, kept.listeners, aborted.listeners]).toEqual([0, 0, 0]);
});

it('refuses bad options', () => {
  expect(() => new OneTimeEvent(null)).toThrow('Cannot create OneTimeEvent: options must be');
  expect(() => new OneTimeEvent({ clock: 5 })).toThrow(
    new TypeError('Cannot create OneTimeEvent: clock must be a Clock, got 5'),
  );
});
