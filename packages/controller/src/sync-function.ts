import type { Rule } from '@keyq/async/internal';

/** For a callback whose answer is needed at once, since a promise would pass for true or for a key. */
export const aSyncFunction: Rule<{ [Symbol.toStringTag]?: string }> = [
  'function',
  'a function that is not async',
  (value) => value[Symbol.toStringTag] !== 'AsyncFunction',
];
