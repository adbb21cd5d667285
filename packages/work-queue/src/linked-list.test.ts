import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LinkedList } from './linked-list.ts';

it('resumes after any serial number as an array does, whatever has been removed', () => {
  const step = fc.record({ add: fc.nat(1500), from: fc.nat(), remove: fc.nat(2500), at: fc.nat() });
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    const list = new LinkedList();
    const model = [];
    let added = 0;
    for (const { add, from, remove, at } of steps) {
      for (let i = 0; i < add; i++) list.add(model[model.push({ id: ++added }) - 1]);
      const removed = model.splice(from % (model.length + 1), remove);
      for (const node of at % 2 ? removed : removed.reverse()) list.remove(node);
      for (const after of [0, at % (added + 1), 1023, 1024, 2047, added]) {
        const expected = model.filter(({ id }) => id > after).slice(0, 3);
        expect(list.slice(after, 3).map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
      }
      expect(list.size).toBe(model.length);
    }
  });
  return checkProperty(property, 100);
});

it('reads a page from the middle without walking from either end', () => {
  const list = new LinkedList();
  let reads = 0;
  const counting = { get: (node, name) => ++reads && node[name] };
  for (let i = 0; i < 50_000; i++) list.add(new Proxy({}, counting));
  reads = 0;
  expect(list.slice(25_000, 10)[0].serial).toBe(25_001);
  expect(reads).toBeLessThan(5000);
});
