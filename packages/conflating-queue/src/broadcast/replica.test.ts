import { expect, it, vi } from 'vitest';
import { Replica } from '../index.ts';

const set = (key, value) => ({ type: 'set', key, value });
const [RESET, SYNCED] = [{ type: 'reset' }, { type: 'synced' }];

function synced(...changes) {
  const replica = new Replica();
  replica.apply([RESET, ...changes, SYNCED]);
  return replica;
}

it('applies sets, patches and deletes, and changes no value in place', () => {
  const first = Object.freeze({ bid: 1, ask: 2, note: 'x' });
  const replica = synced(set('a', first), set('b', undefined), set('c', 1));
  const fields = JSON.parse('{"bid":3,"__proto__":{"own":1}}');
  replica.apply([
    { type: 'patch', key: 'a', fields, unset: ['note'] },
    { type: 'delete', key: 'c' },
  ]);
  expect(JSON.stringify(replica.get('a'))).toBe('{"bid":3,"ask":2,"__proto__":{"own":1}}');
  expect([replica.size, replica.has('b'), replica.has('c')]).toEqual([2, true, false]);
});

it('keeps its rows through a reset, and at synced drops those not sent again', () => {
  const replica = synced(set('a', 1), set('b', 1), set('c', 1));
  replica.apply([RESET, set('c', 2), set('d', 1)]);
  expect([replica.isSynced, replica.size]).toEqual([false, 4]);
  // The connection is lost again, halfway through the snapshot.
  replica.apply([RESET, set('a', 2), SYNCED]);
  expect([replica.isSynced, [...replica]]).toEqual([true, [['a', 2]]]);
});

it('keeps the identity of a row that is sent again unchanged, and of no other', () => {
  const pairs = [
    [{ a: [1, { b: null }] }, { a: [1, { b: null }] }, true],
    [new Date(1), new Date(1), true],
    [new Date(1), new Date(2), false],
    [{ a: [] }, { a: {} }, false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, { b: undefined }, false],
    [new Map([[1, 1]]), new Map(), false],
  ];
  const replica = synced(...pairs.map(([older], i) => set(i, older)));
  replica.apply([RESET, ...pairs.map(([, newer], i) => set(i, newer)), SYNCED]);
  expect(pairs.map(([older], i) => replica.get(i) === older)).toEqual(pairs.map((pair) => pair[2]));
});

it('tells each listener once for a batch, and keeps its snapshot until a row changes', () => {
  const replica = synced(set('a', { n: 1 }));
  const { subscribe, getSnapshot } = replica;
  const listener = vi.fn();
  const stop = subscribe(listener);
  const before = getSnapshot();
  replica.apply([{ type: 'delete', key: 'absent' }]);
  expect(listener).toHaveBeenCalledTimes(0);
  replica.apply([RESET, set('a', { n: 1 })]);
  expect([listener.mock.calls.length, getSnapshot() === before]).toEqual([1, true]);
  replica.apply([set('b', 1), set('c', 1)]);
  expect([listener.mock.calls.length, getSnapshot().length, before.length]).toEqual([2, 3, 1]);
  stop();
  replica.apply([set('d', 1)]);
  expect(listener).toHaveBeenCalledTimes(2);
});

it.each([
  [{ type: 'patch', key: 'z', fields: {} }, 'Cannot apply a patch: z has no row'],
  [{ type: 'set', value: 1 }, 'Cannot apply a set: it has no key'],
  [{ type: 'delete' }, 'Cannot apply a delete: it has no key'],
  [{ type: 'meter' }, 'Cannot apply a change of type meter'],
  [null, 'Cannot apply a change of type undefined'],
])('applies the rest of a batch, and then throws, for %j', (bad, message) => {
  const replica = synced();
  expect(() => replica.apply([bad, set('a', 1)])).toThrow(message);
  expect([...replica]).toEqual([['a', 1]]);
});

it('tells the other listeners though one throws', () => {
  const replica = synced();
  const listener = vi.fn();
  replica.subscribe(() => JSON.parse(''));
  replica.subscribe(listener);
  expect(() => replica.apply([set('a', 1)])).toThrow(SyntaxError);
  expect(listener).toHaveBeenCalledOnce();
});

it('refuses unparsed text, a single change, and a listener that is no function', () => {
  for (const bad of ['[]', RESET, null])
    expect(() => synced().apply(bad)).toThrow('must be an array');
  expect(() => synced().subscribe()).toThrow('listener must be a function');
});

it('compares Date keys by their time', () => {
  const replica = synced(set(new Date(1), 1), set(new Date(1), 2));
  expect([[...replica], replica.get(new Date(1))]).toEqual([[[new Date(1), 2]], 2]);
});

it('starts empty and not synced', () => {
  const replica = new Replica();
  expect([replica.isSynced, replica.get('a'), String(replica)]).toEqual([
    false,
    undefined,
    '[object Replica]',
  ]);
});

it('keeps its rows through two resets, and drops them only at synced', () => {
  const replica = synced(set('a', 1));
  replica.apply([RESET, RESET]);
  const before = replica.getSnapshot();
  replica.apply([SYNCED]);
  expect([before, replica.getSnapshot()]).toEqual([[['a', 1]], []]);
});

it('calls no listener that an earlier one has removed', () => {
  const replica = synced();
  const second = vi.fn();
  replica.subscribe(() => unsubscribe());
  const unsubscribe = replica.subscribe(second);
  replica.apply([set('a', 1)]);
  expect(second).not.toHaveBeenCalled();
});

function cycle() {
  const value = {};
  value.self = value;
  return value;
}

it.each([
  ['null', null, {}],
  ['undefined', {}, undefined],
  ['another prototype', {}, []],
  ['another number', 1, 2],
  ['a longer list with holes', [], Array(2)],
  ['a cycle', cycle(), cycle()],
])('takes a row that is sent again as changed, for %s', (_, older, newer) => {
  const replica = synced(set('a', older));
  replica.apply([RESET, set('a', newer), SYNCED]);
  expect(replica.get('a')).toBe(newer);
});
