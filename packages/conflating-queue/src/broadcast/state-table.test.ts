import { collect } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { StateTable } from '../internal.ts';

const names = (changes) => changes.map((change) => `${change.type} ${change.key ?? ''}`.trim());

it.each([undefined, ['a', 'b']])(
  'gives synced only once it has its state (keys: %j)',
  async (keys) => {
    const table = new StateTable({ synced: false });
    const [quick, slow] = [table.watch({ keys }), table.watch({ keys })];
    table.set('a', 1);
    expect([quick.size, names(quick.drain())]).toEqual([2, ['reset', 'set a']]);
    const next = quick.take();
    slow.shift();
    table.markSynced();
    expect(await next).toEqual({ type: 'synced' });
    expect(names(slow.drain())).toEqual(['set a', 'synced']);
  },
);

it('never gives synced if it closes first', async () => {
  const table = new StateTable({ synced: false });
  const view = table.watch();
  table.close();
  table.markSynced();
  expect([names(await collect(view)), table.set('a', 1)]).toEqual([['reset'], 'closed']);
});

it('says what a set did, and lets equals refuse one', () => {
  const table = new StateTable({ equals: (older, next) => older === next });
  expect([1, 1, 2].map((state) => table.set('a', state))).toEqual([
    'added',
    'duplicate',
    'replaced',
  ]);
  expect([table.get('a'), String(table)]).toEqual([2, '[object StateTable]']);
});

it('gives the keys that replace deletes, oldest first, and changes nothing once closed', () => {
  const table = new StateTable();
  for (const key of 'abc') table.set(key, 1);
  expect(table.replace([['b', 2]])).toEqual(['a', 'c']);
  table.close();
  expect([table.replace([]), [...table.entries()]]).toEqual([[], [['b', 2]]]);
});
