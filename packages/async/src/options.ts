import type { Clock } from './clock.ts';

/** What an option must be: its `typeof`, the rule in words, and any further test. */
export type Rule<T = never> = readonly [type: string, words: string, test?: (value: T) => unknown];

export const aFunction: Rule = ['function', 'a function'];

export const aCount: Rule<number> = [
  'number',
  'a positive integer',
  (value) => Number.isInteger(value) && value > 0,
];

/** A count, or `Infinity` for no limit. */
export const aCapacity: Rule<number> = [
  'number',
  'a positive integer',
  (value) => Math.floor(value) === value && value > 0,
];

export const aDuration: Rule<number> = [
  'number',
  'a finite non-negative number',
  (value) => value >= 0 && value < Infinity,
];

export const aClock: Rule<Partial<Clock>> = [
  'object',
  'a Clock',
  (value) => value.now && value.setTimer,
];

/**
 * Throws `Cannot <action>: <name> must be <rule>, got <value>` unless the value keeps the rule: a
 * `RangeError` for a number or string of the right type, and otherwise a `TypeError`.
 */
export function requireOption(action: string, name: string, value: unknown, rule: Rule): void {
  const typed = typeof value === rule[0] && value !== null;
  if (typed && (!rule[2] || rule[2](value as never))) return;
  const primitive = Object(value) !== value;
  const text = typeof value === 'string' ? `"${value}"` : primitive ? String(value) : typeof value;
  throw new (typed && primitive ? RangeError : TypeError)(
    `Cannot ${action}: ${name} must be ${rule[1]}, got ${text}`,
  );
}

/** As `requireOption`, for an option that may be left out. */
export function checkOption(action: string, name: string, value: unknown, rule: Rule): void {
  if (value !== undefined) requireOption(action, name, value, rule);
}

export const anObject: Rule = ['object', 'an object'];

export const aSignal: Rule<AbortSignal> = [
  'object',
  'an AbortSignal',
  (value) => value.addEventListener,
];

export const aBoolean: Rule = ['boolean', 'a boolean'];

export const aString: Rule = ['string', 'a string'];

export const aPeriod: Rule<number> = [
  'number',
  'a finite positive number',
  (value) => value > 0 && value < Infinity,
];

/** A string is refused, though it is iterable: `'BTC'` does not mean three keys. */
export const aList: Rule<object> = [
  'object',
  'an array or iterable',
  (value) => Symbol.iterator in value,
];

export function either(a: string, b: string): Rule<string> {
  return ['string', `"${a}" or "${b}"`, (value) => value === a || value === b];
}
