import { expect, it } from 'vitest';
import { published } from '../../scripts/packages.mjs';
import { run } from '../examples.ts';
import { EXPECTED, TOUR } from './expected.ts';

it('visits every in-memory package', () => {
  const names = published
    .map(({ name }) => name)
    .filter((name) => !/^(durable|sqlite|redis)$/.test(name));
  expect(Object.keys(EXPECTED).sort()).toEqual(names.sort());
});

it('runs on this Node', async () => {
  expect(JSON.parse((await run(process.execPath, [TOUR])).stdout)).toEqual(EXPECTED);
});
