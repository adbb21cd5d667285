import { expect, it } from 'vitest';
import { Broadcast } from '../index.ts';
import { ChangeLog } from './change-log.ts';
import { EntryIds, NO_ID } from './entry-ids.ts';

const range = (length) => Array.from({ length }, (_, i) => i);

function idsWith(used, free) {
  const ids = new EntryIds();
  for (const id of range(used + free).map(() => ids.acquire())) if (id >= used) ids.release(id);
  return ids;
}

it('gives a free id before a new one, and none after a reset', () => {
  const ids = idsWith(2, 1);
  expect([ids.acquire(), ids.acquire(), ids.limit]).toEqual([2, 3, 4]);
  ids.release(0);
  ids.reset(1);
  expect([ids.acquire(), ids.limit]).toEqual([1, 2]);
});

it.each([
  [0, 1024, false],
  [0, 1025, true],
  [500, 1500, false],
  [500, 1501, true],
])('with %i ids in use and %i free, isSparse is %s', (used, free, isSparse) => {
  expect(idsWith(used, free).isSparse).toBe(isSparse);
});

it('is numbered afresh by its log, which tells the readers that use ids', () => {
  const log = new ChangeLog(10);
  const entries = range(1028).map((i) => log.add(i));
  for (const entry of entries.slice(1)) entry.id = log.ids.acquire();
  for (const entry of entries.slice(1, 1025)) log.retire(entry);
  expect(log.ids.limit).toBe(1027);
  log.delete(entries[1025]);
  const told = [];
  log.join({ cursor: 0, wake() {} });
  log.join({ cursor: 0, wake() {}, renumber: (oldIds) => told.push(oldIds) });
  log.compactIds();
  expect([told, log.ids.limit]).toEqual([[[1026, 1025]], 2]);
  expect(log.live().map(({ id }) => id)).toEqual([0, 1, NO_ID]);
});

it.each([false, true])('leaves each view knowing what it has (patches: %s)', (patches) => {
  const broadcast = new Broadcast({ key: ({ key }) => key });
  broadcast.pushAll(range(1200).map((key) => ({ key, n: 0, same: key })));
  const view = broadcast.watch({ patches, filter: ({ key, n }) => key !== 1198 || n > 0 });
  view.drain();
  for (const key of range(1197)) broadcast.delete(key);
  expect(view.drain()).toHaveLength(1197);
  broadcast.delete(1197);
  broadcast.delete(1198);
  broadcast.push({ key: 1199, n: 1, same: 1199 });
  expect(view.drain()).toEqual([
    { type: 'delete', key: 1197 },
    patches
      ? { type: 'patch', key: 1199, fields: { n: 1 } }
      : { type: 'set', key: 1199, value: { key: 1199, n: 1, same: 1199 } },
  ]);
});
