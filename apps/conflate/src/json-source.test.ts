import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forEachMember, sourceAt } from './json-source.ts';

it('finds the members that JSON.parse finds, however they are spaced', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'a0"\\{}[],: \né') });
  const value = fc.oneof(fc.jsonValue(), name);
  const property = fc.property(
    fc.oneof(fc.dictionary(name, value), fc.array(value)),
    fc.constantFrom('', ' ', '\t'),
    (container, space) => {
      const json = space + JSON.stringify(container, null, space).replaceAll('\n', ' ') + space;
      const found = [];
      forEachMember(json, (key, _start, valueStart, end) => {
        found.push([key, JSON.parse(json.slice(valueStart, end))]);
      });
      expect(found).toEqual(Object.entries(JSON.parse(json)));
    },
  );
  await checkProperty(property, 500);
});

it('takes the last of two members with one name, however it is escaped', () => {
  expect(sourceAt('{"a":{"b":1},"\\u0061" : {"b" : 2.50 }}', ['a', 'b'])).toBe('2.50');
});

it.each([
  ['{"x":"k","k" : 1.0}', ['k']],
  ['{"a":{"k":1.0},"k":2}', ['a', 'k']],
  ['{"k":2,"\\u006b":1.0}', ['k']],
  ['{"0":2,"a":[1.0]}', ['a', '0']],
  ['{"a": {"k" :1.0 }}', ['a', 'k']],
])('in %s, finds the value at %j and no other of that name', (json, path) => {
  expect(sourceAt(json, path)).toBe('1.0');
});

it('passes over nesting of any depth', () => {
  expect(sourceAt(`{"a":${'['.repeat(1e5)}${']'.repeat(1e5)},"k":7}`, ['k'])).toBe('7');
});
