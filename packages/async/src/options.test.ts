import { expect, it } from 'vitest';
import { ClosedError, TimeoutError } from './errors.ts';
import {
  aCapacity,
  aClock,
  aCount,
  aDuration,
  aList,
  aPeriod,
  checkOption,
  either,
  requireOption,
} from './options.ts';

it.each([
  [aCount, 0, RangeError, 'a positive integer, got 0'],
  [aCount, Infinity, RangeError, 'a positive integer, got Infinity'],
  [aCount, '3', TypeError, 'a positive integer, got "3"'],
  [aCapacity, null, TypeError, 'a positive integer, got null'],
  [aDuration, Symbol('s'), TypeError, 'a finite non-negative number, got Symbol(s)'],
  [aDuration, undefined, TypeError, 'a finite non-negative number, got undefined'],
  [aClock, null, TypeError, 'a Clock, got null'],
  [aClock, Object.create(null), TypeError, 'a Clock, got object'],
  [aClock, { now() {} }, TypeError, 'a Clock, got object'],
])('names the action, the rule and the value (case %#)', (rule, value, Type, ending) => {
  const check = () => requireOption('start', 'size', value, rule);
  expect(check).toThrow(new Type(`Cannot start: size must be ${ending}`));
});

it.each([
  [aCount, undefined],
  [aCount, 1],
  [aCapacity, Infinity],
  [aDuration, 0],
  [aDuration, 0.5],
])('accepts a value that keeps the rule, or is left out (case %#)', (rule, value) => {
  expect(() => checkOption('start', 'size', value, rule)).not.toThrow();
});

it('gives errors a stable name and code', () => {
  expect([new ClosedError(), new TimeoutError(5)]).toMatchObject([
    { name: 'ClosedError', code: 'ERR_KEYQ_CLOSED', message: 'The queue is closed' },
    { name: 'TimeoutError', code: 'ERR_KEYQ_TIMEOUT', message: 'Timed out after 5 ms' },
  ]);
});

it.each([
  [aPeriod, [0.5], [0, Infinity], 'a finite positive number'],
  [aList, [[], new Set()], [{}, 'ab'], 'an array or iterable'],
  [either('a', 'b'), ['a', 'b'], ['c', 1], '"a" or "b"'],
])('passes what keeps a rule, and nothing else (case %#)', (rule, good, bad, words) => {
  const check = (value) => () => requireOption('start', 'x', value, rule);
  for (const value of good) expect(check(value)).not.toThrow();
  for (const value of bad) expect(check(value)).toThrow(`x must be ${words}, got`);
});
