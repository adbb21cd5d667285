import { expect, it } from 'vitest';
import { KeyCount } from './key-count.ts';

it('counts exactly to a million keys, and then says that there are more', () => {
  const keys = new KeyCount();
  for (let i = 0; i < 1e6; i++) keys.add(`k${i}`);
  keys.add('k0');
  expect(String(keys)).toBe('1,000,000 keys');
  keys.add('one more');
  keys.add('and another');
  expect(String(keys)).toBe('over 1,000,000 keys');
});

it('stops sooner when the keys are long', () => {
  const keys = new KeyCount();
  for (let i = 0; i < 70; i++) keys.add(String(i).padEnd(2 ** 20, '.'));
  expect(String(keys)).toBe('over 64 keys');
});
