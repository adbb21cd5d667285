import { expect, it } from 'vitest';
import { tooFewReplicas, withoutArguments } from './errors.ts';
import { UnavailableError } from './unavailable-error.ts';

it('tells a shortage of replicas from a server that is out of reach', () => {
  const messageOf = (cause) => new UnavailableError(withoutArguments(cause)).message;
  expect(messageOf(tooFewReplicas('too few'))).toBe('Cannot use Redis: too few');
  expect(messageOf(new Error('refused'))).toBe('Cannot reach Redis: refused');
});
