import { expect, it } from 'vitest';
import { reschedule, schedule } from './timing.ts';

it('debounces a key until it is due, and not from then on', () => {
  const older = { due: 10, deadline: 50 };
  const dues = [9, 10, 11].map((now) => schedule({ wait: 5, maxWait: 50 }, now, undefined, older));
  expect(dues).toEqual([{ due: 14, deadline: 50 }, older, older]);
});

it('lets neither a retry nor the push that met it postpone the other', () => {
  const newer = { due: 10, deadline: 30 };
  expect([5, 20, 40].map((due) => reschedule(due, newer))).toEqual([
    { due: 5, deadline: 5 },
    { due: 10, deadline: 20 },
    { due: 10, deadline: 30 },
  ]);
});
