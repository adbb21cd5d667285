import { ConflatingQueue } from '@keyq/conflating-queue';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Pool } from './index.ts';

const sum = (into, older, newer) =>
  Object.assign(into, { key: older.key, total: older.total + newer.total });

const MERGES = {
  'no merge': () => undefined,
  'a merge that returns the older item': () => (older, newer) => sum(older, older, newer),
  'a merge that returns the newer item': () => (older, newer) => sum(newer, older, newer),
  'a merge that returns a new item': (pool) => (older, newer) => sum(pool.acquire(), older, newer),
};

/** A key to push, or `null` to take. */
const steps = fc.array(fc.option(fc.nat(3), { freq: 4 }), { maxLength: 60, size: 'max' });

it.each(Object.keys(MERGES))('gets every item back exactly once, with %s', (name) =>
  checkProperty(
    fc.property(steps, (run) => {
      let made = 0;
      const pool = new Pool({
        create: () => ({ id: made++ }),
        reset: (item) => Object.assign(item, { key: undefined, total: Number.NaN }),
        capacity: Infinity,
        checked: true,
      });
      const merge = MERGES[name](pool);
      const queue = new ConflatingQueue({ key: (item) => item.key, merge, pool });
      const model = new Map();
      for (const [turn, key] of run.entries()) {
        if (key !== null) {
          queue.push(Object.assign(pool.acquire(), { key, total: turn }));
          model.set(key, turn + (merge ? (model.get(key) ?? 0) : 0));
        } else if (!queue.isEmpty) {
          const item = queue.shift();
          expect([item.key, item.total]).toEqual([...model][0]);
          model.delete(item.key);
          pool.release(item);
        }
        expect(pool.size + queue.size).toBe(made);
      }
      // One per key, the newer item, and the result of a merge.
      expect(made).toBeLessThanOrEqual(6);
    }),
  ),
);
