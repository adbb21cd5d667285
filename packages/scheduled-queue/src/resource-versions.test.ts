import { expect, it } from 'vitest';
import { updateResourceVersions } from './index.ts';

const known = () => new Map(Object.entries({ a: '1', b: '1' }));
const resources = [
  { name: 'b', version: '2' },
  { name: 'c', version: '1' },
];

it.each([
  [
    { incremental: true, resources },
    { a: '1', b: '2', c: '1' },
  ],
  [{ incremental: true, resources, removed: ['a', 'c', 'unknown'] }, { b: '2' }],
  [
    { incremental: false, resources, removed: ['b'] },
    { b: '2', c: '1' },
  ],
  [{ resources: [] }, {}],
])('applies the update %j', (update, expected) => {
  const versions = known();
  updateResourceVersions(versions, update);
  expect(Object.fromEntries(versions)).toEqual(expected);
});

it.each([
  [undefined, 'update must be an object, got undefined'],
  [{ incremental: 'yes' }, 'incremental must be a boolean, got "yes"'],
  [{ resources: {} }, 'resources must be an array or iterable, got object'],
  [{ resources: [...resources, null] }, "a resource's name must be a string, got undefined"],
  [{ resources: [{ name: 'a', version: 2 }] }, 'the version of "a" must be a string, got 2'],
  [{ incremental: true, removed: 'ab' }, 'removed must be an array or iterable, got "ab"'],
  [{ incremental: true, removed: ['a', 1] }, 'a removed name must be a string, got 1'],
])('refuses the update %j, and changes nothing', (update, message) => {
  const versions = known();
  expect(() => updateResourceVersions(versions, update)).toThrow(message);
  expect(versions).toEqual(known());
});
