import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { Broadcast, compositeKey, mergeFields, Replica } from '../index.ts';

/** What a view that has `older` is sent for `newer`. */
function changesFor(older, newer) {
  const broadcast = new Broadcast({ key: () => 'k' });
  const view = broadcast.watch({ patches: true });
  broadcast.push(older);
  view.drain();
  broadcast.push(typeof newer === 'function' ? newer(older) : newer);
  const { size } = view;
  const changes = view.drain();
  expect(changes.length).toBe(size);
  return changes.map(({ key, type, ...rest }) => rest);
}

it('sends the fields that differ, and names those that have gone or become undefined', () => {
  const older = { same: [1, { a: 2 }], moved: { a: 1, b: 2 }, gone: 1, blank: 1 };
  const newer = { same: [1, { a: 2 }], moved: { a: 1 }, blank: undefined, fresh: null };
  expect(changesFor(older, newer)).toStrictEqual([
    { fields: { moved: { a: 1 }, fresh: null }, unset: ['gone', 'blank'] },
  ]);
  expect(changesFor({ a: 1 }, { a: 2 })).toStrictEqual([{ fields: { a: 2 } }]);
  expect(changesFor({ a: 1 }, {})).toStrictEqual([{ fields: {}, unset: ['a'] }]);
});

it.each([
  [(n) => [Number.NaN, n]],
  [(n) => new Date(n)],
  [(n) => new Map([['a', { n }]])],
  [(n) => new Set([n])],
  [(n) => Float64Array.of(n)],
  [(n) => Array(n).fill(0)],
  [(n) => (n === 1 ? [] : {})],
  [(n) => (n === 1 ? {} : [])],
  [(n) => runInNewContext(`({ list: [${n}] })`)],
])('compares a field by its data: %s', (make) => {
  expect(changesFor({ field: make(1) }, { field: make(1) })).toEqual([]);
  expect(changesFor({ field: make(1) }, { field: make(2) })).toEqual([
    { fields: { field: make(2) } },
  ]);
});

it('sees a change that the producer made in place, also inside an instance of a class', () => {
  const deepen = (row) => Object.assign(row.book, { bid: 2 }) && row;
  expect(changesFor({ id: 1, book: { bid: 1 } }, deepen)).toEqual([
    { fields: { book: { bid: 2 } } },
  ]);
  class Book {
    bid = 1;
  }
  expect(changesFor({ id: 1, book: new Book() }, deepen)).toEqual([
    { fields: { book: { bid: 2 } } },
  ]);
});

it('sends whole a state that is no plain object, unless it is the same', () => {
  expect([changesFor([1], [2]), changesFor({ a: 1 }, null), changesFor(undefined, {})]).toEqual([
    [{ value: [2] }],
    [{ value: null }],
    [{ value: {} }],
  ]);
  expect([changesFor([1], [1]), changesFor(undefined, undefined)]).toEqual([[], []]);
});

it('treats __proto__ and constructor as fields, and ends on a cycle', () => {
  const [{ fields }] = changesFor({}, JSON.parse('{"__proto__":{"a":1},"constructor":1}'));
  expect(JSON.stringify(fields)).toBe('{"__proto__":{"a":1},"constructor":1}');
  expect(changesFor({ constructor: 1 }, {})).toEqual([{ fields: {}, unset: ['constructor'] }]);
  const loop = { n: 1 };
  loop.left = loop.right = loop;
  expect(changesFor({ loop }, { loop })).toHaveLength(1);
});

it('patches from what each view was last given, whatever its consumer does to that', () => {
  const broadcast = new Broadcast({ key: () => 'k', merge: Object.assign });
  const [quick, slow] = [1, 2].map(() => broadcast.watch({ patches: true }));
  broadcast.push({ a: [1], b: 1 });
  for (const view of [quick, slow]) view.drain()[1].value.a[0] = 'scribble';
  broadcast.push({ a: [2], b: 2 });
  quick.shift().fields.a[0] = 'scribble';
  broadcast.push({ b: 1 });
  expect([quick.shift().fields, slow.shift().fields]).toEqual([{ b: 1 }, { a: [2] }]);
});

it('patches what copy gives, so that a field which it hides is never sent', () => {
  const broadcast = new Broadcast({ key: () => 'k', copy: ({ secret, ...rest }) => rest });
  const view = broadcast.watch({ patches: true });
  broadcast.push({ a: 1, secret: 1 });
  view.drain();
  broadcast.push({ a: 1, secret: 2 });
  expect(view.drain()).toEqual([]);
});

const folder =
  process.env.KEYQ_RECORDINGS ?? join(import.meta.dirname, '../../../../../shared/recordings');
const absent = !existsSync(folder);
if (absent) console.warn(`Skipped the recordings: ${folder} is absent. Set KEYQ_RECORDINGS.`);

it.skipIf(absent).each([1, 7, 100, 1000])(
  'rebuilds a recorded order book from a view that is read once in %i updates',
  (every) => {
    const key = (order) => compositeKey(order.symbol, order.id);
    const broadcast = new Broadcast({ key, merge: mergeFields });
    const view = broadcast.watch({ patches: true });
    const replica = new Replica();
    const types = new Set();
    const send = (max) => {
      const changes = JSON.parse(JSON.stringify(view.drain(max)));
      for (const { type } of changes) types.add(type);
      replica.apply(changes);
    };
    const book = new Map();
    const lines = readFileSync(join(folder, 'patches.jsonl'), 'utf8').trim().split('\n');
    for (const [i, line] of lines.entries()) {
      const order = JSON.parse(line);
      if (order.action === 'delete') {
        book.delete(key(order));
        broadcast.delete(key(order));
      } else {
        book.set(key(order), { ...book.get(key(order)), ...order });
        broadcast.push(order);
      }
      if (i % every === 0) send(Math.ceil(every / 4));
    }
    send();
    expect(new Map(replica)).toEqual(book);
    expect([...types].sort()).toEqual(['delete', 'patch', 'reset', 'set', 'synced']);
  },
);
