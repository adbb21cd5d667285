import { expect, it } from 'vitest';
import { Broadcast } from './broadcast.ts';

function hub(options = {}) {
  const rows = new Broadcast({ key: (row) => row.id, ...options });
  rows.push({ id: 'a' });
  return rows;
}

it.each([
  [new Map([['b', { id: 'b' }]]), /item 0 has no key/],
  ['[{"id":"b"}]', /items must be an array or iterable/],
  [undefined, /items must be .*, got undefined/],
])('does not take %o for an empty snapshot', (items, message) => {
  const rows = hub();
  expect(() => rows.replace(items)).toThrow(message);
  expect([...rows.keys()]).toEqual(['a']);
});

it('sends no row through an async filter', () => {
  const view = hub().watch({ filter: async () => false });
  expect(view.drain().map(({ type }) => type)).toEqual(['reset', 'synced']);
  expect(() => view.drain()).toThrow(/a view's filter: it must answer at once/);
});

it('drops no update for an async equals', () => {
  const rows = hub({ equals: async () => false });
  expect(() => rows.push({ id: 'a', n: 1 })).toThrow(/equals function: it must answer at once/);
});

it.each([
  [(b) => b.replace(5), 'Cannot replace: items must be'],
  [(b) => b.watch({ keys: 5 }), 'Cannot watch: keys must be'],
  [(b) => b.push({ key: 1, at: {} }), /got object$/],
  [(b) => b.push({ key: 1, at: null }), /got null$/],
])('names the call and the value in refusing %s', (call, message) => {
  const broadcast = new Broadcast({ key: ({ key }) => key, version: ({ at }) => at });
  expect(() => call(broadcast)).toThrow(message);
});

it.each(['version', 'copy'])('names its %s function, if that changes the Broadcast', (name) => {
  const broadcast = new Broadcast({ key: String, [name]: () => broadcast.delete('a') });
  const view = broadcast.watch();
  view.drain();
  const use = () => [broadcast.push('a'), view.drain()];
  expect(use).toThrow(`its ${name} function`);
});
