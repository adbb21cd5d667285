import { describe, expect, it } from 'vitest';
import { ClosedError, TimeoutError } from './errors.ts';

describe.each([
  [ClosedError, 'ERR_KEYQ_CLOSED'],
  [TimeoutError, 'ERR_KEYQ_TIMEOUT'],
])('instanceof %o', (Class, code) => {
  const { name } = Class;
  class Renamed extends Error {
    code = code;
    static [Symbol.hasInstance]() {
      return false;
    }
  }

  it.each([
    ["another copy's error", Object.assign(new Error(), { name, code }), true],
    ["a renamed subclass of another copy's", new Renamed(), true],
    ['an error that only borrowed the code', Object.assign(new Error(), { code }), false],
    ['an error that only borrowed the name', Object.assign(new Error(), { name }), false],
    ['an object that is no error', { name, code }, false],
    ['null', null, false],
  ])('of %s', (_, value, isInstance) => {
    expect(value instanceof Class).toBe(isInstance);
  });

  it('is the ordinary test for a subclass', () => {
    class Own extends Class {}
    expect([new Own() instanceof Own, new Class() instanceof Own]).toEqual([true, false]);
  });
});
