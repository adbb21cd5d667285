import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Broadcast } from '../index.ts';

describeQueueContract(
  'A subscription',
  ({ clock }) => {
    const broadcast = new Broadcast({ key: () => undefined, maxRetired: Infinity, clock });
    const queue = broadcast.subscribe();
    return { queue, push: (item) => (queue.isClosed ? 'closed' : broadcast.push(item)) };
  },
  { bounded: false },
);

const FILTERS = [undefined, (state) => state.key % 2 === 0, (state) => state.sum % 3 !== 0];

const command = fc.oneof(
  { weight: 6, arbitrary: fc.record({ do: fc.constant('push'), key: fc.nat(5) }) },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('retire'), key: fc.nat(5) }) },
  fc.record({ do: fc.constant('subscribe'), snapshot: fc.boolean(), filter: fc.nat(2) }),
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constantFrom('size', 'shift', 'shift', 'drain', 'drain', 'drainTwo', 'clear', 'close'),
      who: fc.nat(),
    }),
  },
);

/**
 * The model does the work that Broadcast avoids: each change is written to every subscriber's own
 * map, by the life of its key. Order among keys is free, so only lives of one key are ordered.
 */
function check(commands, maxRetired) {
  const merge = (older, newer) => Object.assign(older, newer, { sum: older.sum + newer.sum });
  const broadcast = new Broadcast({ key: (item) => item.key, merge, maxRetired });
  const states = new Map();
  const subscribers = [];
  let retirements = 0;

  const due = ({ changed, given, filter }) =>
    [...changed.values()].filter((s) => !filter || filter(s) || (s.last && given.has(s.life)));
  const mayMiss = (subscriber, state) =>
    state.last > 0 &&
    !subscriber.given.has(state.life) &&
    state.life > subscriber.joined &&
    (subscriber.closedAt ?? retirements) - state.last >= maxRetired;
  const receive = (subscriber, items) => {
    for (const item of items) {
      expect(due(subscriber)).toContainEqual(item);
      const earlier = due(subscriber).filter((s) => s.key === item.key && s.life < item.life);
      expect(earlier.filter((state) => !mayMiss(subscriber, state))).toEqual([]);
      for (const { life } of [item, ...earlier]) subscriber.changed.delete(life);
      subscriber.given.add(item.life);
      item.sum = 'spoiled';
    }
  };
  const read = (subscriber, how) => {
    const { queue } = subscriber;
    if (how === 'close') {
      subscriber.closedAt ??= retirements;
      return queue.close();
    }
    if (how === 'clear') {
      subscriber.changed.clear();
      return queue.clear();
    }
    const { size } = queue;
    const owed = due(subscriber);
    expect(size).toBeLessThanOrEqual(owed.length);
    expect(size).toBeGreaterThanOrEqual(owed.filter((s) => !mayMiss(subscriber, s)).length);
    const count = Math.min(size, { size: 0, shift: 1, drainTwo: 2, drain: size }[how]);
    const first = queue.peek();
    const items = how === 'shift' && size > 0 ? [queue.shift()] : queue.drain(count);
    if (count > 0) expect(items[0]).toEqual(first);
    expect([items.length, queue.size]).toEqual([count, size - count]);
    receive(subscriber, items);
  };

  const start = [0, 2].map((filter) => ({ do: 'subscribe', snapshot: true, filter }));
  [...start, ...commands].forEach((step, time) => {
    if (step.do === 'subscribe') {
      const filter = FILTERS[step.filter];
      const queue = broadcast.subscribe({ snapshot: step.snapshot, filter });
      const changed = new Map(step.snapshot ? [...states.values()].map((s) => [s.life, s]) : []);
      subscribers.push({ queue, filter, changed, given: new Set(), joined: time });
    } else if ('key' in step) {
      const older = states.get(step.key);
      const last = step.do === 'retire' ? ++retirements : 0;
      const item = { key: step.key, life: older?.life ?? time, last, sum: time };
      const state = { ...item, sum: (older?.sum ?? 0) + time };
      expect(broadcast[step.do](item)).toBe(older ? 'merged' : 'added');
      if (last) states.delete(step.key);
      else states.set(step.key, state);
      for (const each of subscribers) if (!each.queue.isClosed) each.changed.set(state.life, state);
      expect([broadcast.size, broadcast.get(step.key)]).toEqual([
        states.size,
        states.get(step.key),
      ]);
    } else {
      read(subscribers[step.who % subscribers.length], step.do);
    }
  });
  for (const subscriber of subscribers) read(subscriber, 'drain');
}

it.each([Infinity, 1, 2])('gives what a map per subscriber would, with maxRetired %d', (limit) =>
  checkProperty(
    fc.property(fc.array(command, { maxLength: 120, size: 'max' }), (steps) => check(steps, limit)),
  ),
);
