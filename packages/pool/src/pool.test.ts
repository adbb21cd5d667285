import { survivors, weakly } from '@keyq/testing/leaks';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Pool } from './index.ts';

const create = () => ({});

it('reuses, resets and creates as a bounded stack does', () => {
  const steps = fc.array(fc.tuple(fc.nat(10), fc.nat()), { maxLength: 80, size: 'max' });
  return checkProperty(
    fc.property(fc.integer({ min: 1, max: 4 }), fc.boolean(), steps, (capacity, checked, run) => {
      let made = 0;
      const reset = (item) => Object.assign(item, { dirty: false });
      const pool = new Pool({ create: () => reset({ id: made++ }), reset, capacity, checked });
      const [idle, used] = [[], []];
      for (const [action, pick] of run) {
        if (action === 0) {
          pool.clear();
          idle.length = 0;
        } else if (action > 5 && used.length > 0) {
          const [item] = used.splice(pick % used.length, 1);
          pool.release(item);
          expect(item.dirty).toBe(false);
          if (idle.length < capacity) idle.push(item.id);
        } else {
          const id = idle.pop() ?? made;
          used.push(pool.acquire());
          expect(used.at(-1)).toEqual({ id, dirty: false });
          used.at(-1).dirty = true;
        }
        expect(pool.size).toBe(idle.length);
      }
    }),
  );
});

it('when checked, refuses a second release, also of an item that it did not keep', () => {
  let resets = 0;
  const pool = new Pool({ create, reset: () => resets++, capacity: 1, checked: true });
  const items = [pool.acquire(), pool.acquire()];
  for (const item of items) pool.release(item);
  for (const item of items) {
    expect(() => pool.release(item)).toThrow('Cannot release: the item is already released');
  }
  expect([pool.size, resets]).toEqual([1, 2]);
  pool.release(pool.acquire());
  expect([pool.size, resets]).toEqual([1, 3]);
});

it('keeps no item whose reset throws, and no more than its capacity if reset releases', () => {
  const reset = (item) => item.children.map((child) => pool.release(child));
  const pool = new Pool({ create, reset, capacity: 1 });
  expect(() => pool.release({})).toThrow(TypeError);
  expect(pool.size).toBe(0);
  pool.release({ children: [{ children: [] }] });
  expect(pool.size).toBe(1);
});

it.each([false, true])('holds only its idle items, with checked %s', async (checked) => {
  const pool = new Pool({ create, capacity: 2, checked });
  const references = [1, 2, 3].map(() => weakly((item) => pool.release(item)));
  expect(await survivors(references)).toBe(2);
  pool.acquire();
  expect(await survivors(references)).toBe(1);
  pool.clear();
  expect(await survivors(references)).toBe(0);
});

it.each([undefined, null])('refuses to release %s', (item) => {
  expect(() => new Pool({ create, capacity: 1 }).release(item)).toThrow(
    new TypeError(`Cannot release: item must be an object, got ${item}`),
  );
});

it.each([
  [undefined, 'options must be an object, got undefined'],
  [{ capacity: 1 }, 'create must be a function, got undefined'],
  [{ create }, 'capacity must be a positive integer, got undefined'],
  [{ create, capacity: 1, reset: 1 }, 'reset must be a function, got 1'],
  [{ create, capacity: 1, checked: 1 }, 'checked must be a boolean, got 1'],
])('refuses the options %j', (options, message) => {
  expect(() => new Pool(options)).toThrow(`Cannot create Pool: ${message}`);
});
