import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { describe, expect, it } from 'vitest';
import { Broadcast, Replica } from '../index.ts';

const key = (row) => row.key;
const range = (length) => Array.from({ length }, (_, i) => i);

describe.each([
  ['all keys', {}],
  ['all keys, with patches', { patches: true }],
  ['listed keys', { keys: ['known', 'hot 1'], patches: true }],
])('a stalled view of %s', (_, options) => {
  it.each([
    ['untouched', () => {}],
    ['that is looked at', (view) => view.peek()],
    ['whose size is watched', (view) => view.size],
  ])('%s costs flat memory while keys change, come and go', async (_, look) => {
    const broadcast = new Broadcast({ key, maxRetired: Infinity });
    const [stalled, quick] = [broadcast.watch(options), broadcast.watch()];
    broadcast.push({ key: 'known' });
    stalled.drain();
    broadcast.delete('known');
    const growth = await heapGrowth(() => {
      for (let i = 0; i < 60_010; i++) {
        broadcast.pushAll([{ key: `hot ${i % 3}`, i }, { key: i }]);
        if (options.keys) stalled.add([i]);
        look(stalled);
        quick.drain();
        if (i % 2) broadcast.retire({ key: i });
        else broadcast.delete(i);
        if (options.keys) stalled.remove([i]);
      }
    });
    expect(growth).toBeLessThan(1e6);
    const rest = stalled.drain();
    expect([rest.length, rest[0]]).toEqual([
      options.keys ? 2 : 4,
      { type: 'delete', key: 'known' },
    ]);
  });
});

it('lets go of a deleted state at once, and of a closed view', async () => {
  const broadcast = new Broadcast({ key: () => 'only' });
  const stalled = [broadcast.watch(), broadcast.watch({ keys: ['only'] })];
  const state = weakly((row) => broadcast.push(row));
  for (const view of stalled) view.drain(2);
  const filters = [undefined, ['only', 'absent']].map((keys) =>
    weakly((held) => {
      const view = broadcast.watch({ keys, filter: () => held });
      view.drain();
      expect(view.isEmpty).toBe(true);
      view.close();
    }),
  );
  broadcast.delete('only');
  expect([await survivors([state, ...filters]), stalled.map((view) => view.size)]).toEqual([
    0,
    [2, 2],
  ]);
});

it('keeps about a byte for each key in a view of all keys that has caught up', async () => {
  const broadcast = new Broadcast({ key });
  broadcast.pushAll(range(20_000).map((key) => ({ key })));
  const views = [];
  const growth = await heapGrowth(() => {
    for (let i = 0; i < 40; i++) {
      views.push(broadcast.watch());
      while (views[i].drain(5000).length === 5000) broadcast.push({ key: i });
    }
  });
  expect(growth / views.length / broadcast.size).toBeLessThan(2);
});

it('gives memory back when most keys go, and still knows what each view has', async () => {
  const broadcast = new Broadcast({ key });
  const [quick, slow] = range(2).map(() => ({
    view: broadcast.watch({ patches: true, filter: (row) => row.key % 3 !== 0 }),
    replica: new Replica(),
  }));
  const feed = ({ view, replica }, max) => replica.apply(view.drain(max));
  const growth = await heapGrowth(() => {
    for (const key of range(60_000)) broadcast.push({ key, n: 0 });
    feed(quick);
    feed(slow, 30_000);
    for (const key of range(60_000)) {
      if (key % 1000 !== 0) broadcast.delete(key);
      else if (key % 2000 === 0) broadcast.push({ key, n: 1 });
      if (key % 7000 === 0) feed(slow, 10);
    }
    const changes = quick.view.drain();
    expect(changes.filter(({ type }) => type !== 'delete').length).toBe(20);
    quick.replica.apply(changes);
    feed(slow);
    for (const key of broadcast.keys()) broadcast.push({ key, n: 2 });
    for (const client of [quick, slow]) {
      expect(client.view.size).toBe(40);
      expect(client.view.peek().type).toBe('patch');
      feed(client);
    }
  });
  const expected = new Map([...broadcast.entries()].filter(([key]) => key % 3 !== 0));
  expect([new Map(quick.replica), new Map(slow.replica)]).toEqual([expected, expected]);
  expect(growth).toBeLessThan(1e6);
});

it.each([
  ['removes it', (view, key) => view.remove([key])],
  ['closes', (view) => view.close()],
])('forgets a listed key once its only view %s', async (_, leave) => {
  const broadcast = new Broadcast({ key });
  const view = broadcast.watch({ keys: [] });
  view.drain();
  const listed = weakly((key) => {
    view.add([key]);
    leave(view, key);
  });
  expect([await survivors([listed]), view.size, broadcast.size]).toEqual([0, 0, 0]);
});

it.each([
  ['all keys', undefined],
  ['listed keys', []],
])('keeps few of the keys that came and went in a stalled view of %s', async (_, keys) => {
  const broadcast = new Broadcast({ key });
  const view = broadcast.watch({ keys });
  view.drain();
  broadcast.push({ key: 'first' });
  if (keys) view.add(['first']);
  const gone = range(400).map(() =>
    weakly((key) => {
      broadcast.push({ key });
      if (keys) view.add([key]);
      view.peek();
      if (keys) view.remove([key]);
      broadcast.delete(key);
    }),
  );
  view.peek();
  expect(await survivors(gone)).toBeLessThan(100);
  expect(view.drain()).toEqual([{ type: 'set', key: 'first', value: { key: 'first' } }]);
});
