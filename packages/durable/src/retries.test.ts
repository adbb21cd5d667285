import { expect, it } from 'vitest';
import { planRetries } from './retries.ts';
import { Values } from './values.ts';

it('combines the failures of each id, but for those that it cannot decode or merge', () => {
  const merge = (older, newer) => older + newer.toUpperCase();
  const failures = [
    ['a', '"1"', 5],
    ['b', '{', 9],
    ['b', '"2"', -1],
    ['a', '3', 9],
    ['a', '"x"', 0],
  ].map(([id, value, priority], serial) => ({ id, value, priority, serial }));
  expect(planRetries(failures, new Values({ merge }, 100, false))).toEqual([
    { id: 'a', serials: [0, 4], value: '"1X"', priority: 5 },
    { id: 'b', serials: [2], value: '"2"', priority: -1 },
  ]);
});
