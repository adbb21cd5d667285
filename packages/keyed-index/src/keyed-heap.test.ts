import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KeyedHeap } from './keyed-heap.ts';

it('behaves as an array that is stably sorted by rank', async () => {
  const command = fc.record({
    type: fc.constantFrom('set', 'set', 'set', 'set', 'append', 'delete', 'shift', 'drain'),
    key: fc.oneof(fc.nat(30), fc.constantFrom('1', '', '__proto__', Number.NaN, undefined)),
    rank: fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(0.5, Infinity, -Infinity)),
  });
  const property = fc.property(fc.array(command, { maxLength: 300, size: 'max' }), (commands) => {
    const heap = new KeyedHeap();
    let model = [];
    const sorted = () => model.toSorted((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));
    const take = (count) => {
      const taken = sorted().slice(0, count);
      model = model.filter((entry) => !taken.includes(entry));
      return taken.map((entry) => entry.value);
    };
    commands.forEach(({ type, key, rank }, value) => {
      const found = model.find((entry) => key !== undefined && Object.is(entry.key, key));
      expect([heap.has(key), heap.get(key)]).toEqual([found !== undefined, found?.value]);
      if (type === 'set') {
        expect(heap.set(key, value, rank)).toBe(!found);
        if (found) Object.assign(found, { value, rank });
        else model.push({ key, value, rank });
      } else if (type === 'append') {
        heap.append(value, rank);
        model.push({ value, rank });
      } else if (type === 'delete') {
        expect(heap.delete(key)).toBe(found !== undefined);
        model = model.filter((entry) => entry !== found);
      } else if (type === 'shift') {
        expect(heap.shift()).toBe(take(1)[0]);
      } else {
        expect(heap.drain(2)).toEqual(take(2));
      }
      const first = sorted()[0];
      expect([heap.size, heap.peek(), heap.peekRank()]).toEqual([
        model.length,
        first?.value,
        first?.rank,
      ]);
    });
    expect(heap.drain()).toEqual(take(Infinity));
  });
  await checkProperty(property, 100);
});

it('finds a Date key by the time it had when added', () => {
  const heap = new KeyedHeap();
  const date = new Date(5);
  heap.set(date, 'a', 0);
  date.setTime(6);
  expect(heap.get(new Date(5))).toBe('a');
  heap.shift();
  expect(heap.has(new Date(5))).toBe(false);
});

it('refuses a rank of NaN, and is unchanged', () => {
  const heap = new KeyedHeap();
  expect(() => heap.set('a', 1, Number.NaN)).toThrow('rank must not be NaN');
  expect([heap.size, heap.has('a')]).toEqual([0, false]);
});

it('retains nothing that was shifted, deleted, replaced or cleared', async () => {
  const heap = new KeyedHeap();
  const references = [weakly((object) => heap.set(object, object, 0))];
  heap.clear();
  references.push(...['a', 'b', 'c'].map((key) => weakly((object) => heap.set(key, object, 0))));
  heap.shift();
  heap.delete('b');
  heap.set('c', 1, 0);
  expect(await survivors(references)).toBe(0);
  expect(heap.drain()).toEqual([1]);
});

it('shrinks after a burst', async () => {
  const heap = new KeyedHeap();
  const growth = await heapGrowth(() => {
    for (let i = 0; i < 300_000; i++) heap.set(i, i, i % 1000);
    while (heap.size > 1) heap.shift();
  });
  expect(growth).toBeLessThan(1_000_000);
  expect(heap.peek()).toBe(299_999);
});
