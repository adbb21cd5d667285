// Large backlogs: the order is exact, and a call does a bounded number of heap steps.
import { Heap } from '@keyq/keyed-index';
import { ManualClock } from '@keyq/testing/manual-clock';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { WorkQueue } from './index.ts';

const MANY = 40_000;

function filled(count, delay) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock });
  for (let key = 0; key < count; key++) queue.push(key, 0, { delay });
  clock.advanceSync(delay);
  return queue;
}

/** The result of `call`, which may add to and delete from heaps at most `max` times. */
function within(max, call) {
  const spies = ['add', 'delete'].map((name) => vi.spyOn(Heap.prototype, name));
  const result = call();
  expect(spies[0].mock.calls.length + spies[1].mock.calls.length).toBeLessThanOrEqual(max);
  vi.restoreAllMocks();
  return result;
}

afterEach(() => vi.restoreAllMocks());

it.each([0, 5])('lets a high priority pass many that were delayed by %i, in few steps', (delay) => {
  const queue = filled(MANY, delay);
  const keys = within(2000, () => {
    queue.push('new', 0, { priority: 1 });
    queue.push(MANY - 1, 0, { priority: 1 });
    return [1, 2, 3].map(() => queue.tryTake().key);
  });
  expect(keys.slice(0, 2).sort()).toEqual([MANY - 1, 'new']);
  expect(keys[2]).toBe(0);
});

it('counts, lists and keeps the order of many that fall due together', () => {
  const queue = filled(MANY, 5);
  within(600, () => queue.push('last', 0) && queue.push('later', 0, { delay: 1 }));
  expect(within(10_000, () => queue.counts())).toMatchObject({ waiting: MANY + 1, delayed: 1 });
  expect(within(10_000, () => queue.entries({ state: 'delayed' })).entries).toEqual([]);
  const listed = [];
  let after: string | undefined;
  do {
    const page = within(10_000, () => queue.entries({ state: 'waiting', limit: MANY, after }));
    for (const { key } of page.entries) listed.push(key);
    after = page.next;
  } while (after);
  expect(listed.join()).toBe([...Array(MANY).keys(), 'last'].join());
});

it('takes by priority, then due time, then arrival, however many are due at once', () => {
  const step = fc.oneof(
    fc.record({ push: fc.nat(700), delay: fc.nat(2), priority: fc.nat(2) }),
    fc.record({ take: fc.nat(400) }),
    fc.record({ pass: fc.nat(2) }),
  );
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const clock = new ManualClock();
    const queue = new WorkQueue({ clock });
    let model = [];
    let key = 0;
    for (const { push = 0, delay, priority, take = 0, pass = 0 } of steps) {
      clock.advanceSync(pass);
      for (let i = 0; i < push; i++) {
        queue.push(++key, 0, { delay, priority });
        model.push({ key, priority, due: clock.now() + delay });
      }
      const due = model.filter(({ due }) => due <= clock.now());
      due.sort((a, b) => b.priority - a.priority || a.due - b.due || a.key - b.key);
      const expected = new Set(due.slice(0, take).map(({ key }) => key));
      const taken = Array.from({ length: take }, () => queue.tryTake()?.key).filter(Boolean);
      expect(taken.join()).toBe([...expected].join());
      model = model.filter(({ key }) => !expected.has(key));
    }
  });
  return checkProperty(property, 100);
});
