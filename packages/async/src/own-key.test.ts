import { expect, it } from 'vitest';
import { ownKey } from './own-key.ts';

it('copies a Date, and no other key', () => {
  const [date, object] = [new Date(5), {}];
  const own = ownKey(date);
  date.setTime(6);
  expect([+own, ownKey(object) === object, ownKey('a')]).toEqual([5, true, 'a']);
});
