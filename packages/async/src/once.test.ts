import { expect, it } from 'vitest';
import { Once } from './index.ts';

it('lets one caller through for each reset', () => {
  const once = new Once();
  expect([once.try(), once.try(), once.try()]).toEqual([true, false, false]);
  once.reset();
  once.reset();
  expect([once.try(), once.try()]).toEqual([true, false]);
});
