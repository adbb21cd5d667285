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

it('reloads in pages, and its views get only the difference', () => {
  const table = new StateTable({ equals: Object.is });
  for (const key of 'abcde') table.set(key, 1);
  const view = table.watch();
  view.drain();
  const reload = table.startReload();
  expect([table.set('a', 1), table.set('b', 2), table.set('f', 1)]).toEqual([
    'duplicate',
    'replaced',
    'added',
  ]);
  expect([reload.deleteRest(1), table.size]).toEqual([true, 5]);
  table.set('d', 1);
  expect(reload.deleteRest(5)).toBe(false);
  expect(names(view.drain())).toEqual(['set b', 'delete c', 'delete e', 'set f']);
});

it('deletes nothing for a reload that a later one has overtaken', () => {
  const table = new StateTable();
  const first = table.startReload();
  table.startReload();
  table.set('a', 1);
  expect([first.deleteRest(5), table.size]).toEqual([false, 1]);
});
