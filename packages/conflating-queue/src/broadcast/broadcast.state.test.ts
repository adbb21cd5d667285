// Deleting, replacing and listing states, and the options that drop an update.
import { describe, expect, it } from 'vitest';
import { Broadcast, mergeFields } from '../index.ts';

const byLetter = (options) => new Broadcast({ key: (text) => text[0], ...options });
const broken = (bad, otherwise) => (a, b) => ((b ?? a) === bad ? JSON.parse('') : otherwise(a, b));

describe('delete', () => {
  it.each([undefined, () => true])('only stops delivering to a subscriber (case %#)', (filter) => {
    const broadcast = byLetter();
    broadcast.pushAll(['a1', 'b1', 'c1']);
    const subscription = broadcast.subscribe({ filter });
    subscription.shift();
    broadcast.push('d1');
    expect([...'abdz'].map((key) => broadcast.delete(key))).toEqual([true, true, true, false]);
    expect([subscription.size, subscription.drain(), broadcast.size]).toEqual([1, ['c1'], 1]);
  });

  it("may be called by a subscriber's filter", () => {
    const broadcast = byLetter();
    const filter = (text) => text.length && [...'ac'].map((key) => broadcast.delete(key));
    const subscription = broadcast.subscribe({ filter });
    broadcast.pushAll(['a1', 'b1', 'c1']);
    expect(subscription.drain()).toEqual(['b1']);
  });
});

describe('replace', () => {
  it('sets the whole state without merging, and tells only of what differs', () => {
    const broadcast = byLetter({ merge: (a, b) => a + b, equals: (a, b) => a === b });
    broadcast.pushAll(['a1', 'b1', 'c1']);
    const view = broadcast.watch();
    view.drain();
    expect(broadcast.replace(new Set(['d1', 'a2', 'b2', 'a1']))).toBe(true);
    expect(view.drain().map((change) => change.value ?? change.key)).toEqual(['c', 'b2', 'd1']);
  });

  it.each([
    ['key', { key: broken('b2', (text) => text[0]) }],
    ['equals', { equals: broken('b2', () => false) }],
    ['version', { version: broken('b2', (text) => text[1]) }],
  ])('changes nothing, and nor does a push, if %s throws', (_, options) => {
    const broadcast = byLetter(options);
    broadcast.pushAll(['a1', 'b1', 'c1']);
    const view = broadcast.watch();
    view.drain();
    expect(() => broadcast.replace(['a9', 'b2', 'd1'])).toThrow(SyntaxError);
    expect(() => broadcast.push('b2')).toThrow(SyntaxError);
    expect([[...broadcast.values()], view.size]).toEqual([['a1', 'b1', 'c1'], 0]);
    expect(broadcast.push('a2')).toBe('replaced');
  });

  it('takes its own values, and is refused like delete once closed', () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    broadcast.replace(broadcast.values());
    broadcast.close();
    expect([broadcast.replace([]), broadcast.delete('a'), broadcast.size]).toEqual([
      false,
      false,
      1,
    ]);
  });
});

it('lists the states in order of creation, leaving out keys that go meanwhile', () => {
  const broadcast = byLetter({ copy: (text) => text.toUpperCase() });
  broadcast.pushAll(['b1', 'a1', 'c1', 'b2']);
  const lists = [broadcast.keys(), broadcast.values(), broadcast.entries()];
  broadcast.delete('c');
  broadcast.push('d1');
  expect(lists.map((list) => [...list].join(' '))).toEqual(['b a', 'B2 A1', 'b,B2 a,A1']);
});

describe('equals', () => {
  const key = (row) => row.id;

  it.each([mergeFields, Object.assign])(
    'compares the old state with the merged one (%#)',
    (merge) => {
      const equals = (older, next) =>
        next.bid === 'bad' ? JSON.parse('') : older.bid === next.bid;
      const broadcast = new Broadcast({ key, merge, equals });
      broadcast.push({ id: 1, bid: 1 });
      const subscription = broadcast.subscribe({ snapshot: false });
      expect(broadcast.push({ id: 1, note: 'x' })).toBe('duplicate');
      expect(() => broadcast.push({ id: 1, bid: 'bad' })).toThrow(SyntaxError);
      expect([broadcast.get(1), subscription.size]).toEqual([{ id: 1, bid: 1 }, 0]);
      expect(broadcast.push({ id: 1, bid: 2 })).toBe('merged');
      expect([broadcast.retire({ id: 1, bid: 2 }), broadcast.size]).toEqual(['merged', 0]);
    },
  );

  it('drops no update that a merge made inside an instance that cannot be copied', () => {
    const broadcast = new Broadcast({ key, merge: Object.assign, equals: (a, b) => a.n === b.n });
    broadcast.push(Object.assign(new (class {})(), { id: 1, n: 1 }));
    expect(broadcast.push({ id: 1, n: 2 })).toBe('merged');
  });
});

describe('version', () => {
  const versioned = (options) => byLetter({ version: (text) => Number(text.slice(1)), ...options });

  it('drops a push or retirement that is not newer, also after an equal one', () => {
    const broadcast = versioned({ equals: (_, next) => next === 'a7' });
    expect(broadcast.pushAll(['a5', 'a5', 'a4', 'a7', 'a6'])).toEqual([
      'added',
      ...Array(4).fill('duplicate'),
    ]);
    expect([broadcast.retire('a7'), broadcast.get('a')]).toEqual(['duplicate', 'a5']);
  });

  it('lets no late update revive the last maxRetired keys to go', () => {
    const broadcast = versioned({ maxRetired: 3 });
    broadcast.pushAll(['a5', 'b5', 'c5']);
    broadcast.delete('a');
    broadcast.delete('b');
    broadcast.retire('d5');
    broadcast.replace([]);
    expect(broadcast.pushAll(['a4', 'b4', 'c4', 'd4', 'd6'])).toEqual([
      'added',
      'duplicate',
      'duplicate',
      'duplicate',
      'added',
    ]);
  });

  it('starts again from the versions in a replace, even lower ones', () => {
    const broadcast = versioned();
    broadcast.push('a9');
    broadcast.replace(['a2']);
    expect([broadcast.get('a'), ...broadcast.pushAll(['a1', 'a3'])]).toEqual([
      'a2',
      'duplicate',
      'replaced',
    ]);
  });

  it('takes bigints, strings and Dates, and refuses what has no order', () => {
    const pushAll = (...versions) =>
      new Broadcast({ key: () => 1, version: (row) => row.at }).pushAll(
        versions.map((at) => ({ at })),
      );
    for (const make of [BigInt, String, (n) => new Date(n)]) {
      expect(pushAll(...[2, 1, 3].map((n) => make(n)))).toEqual(['added', 'duplicate', 'replaced']);
    }
    for (const bad of [undefined, null, Number.NaN, {}, new Date('')]) {
      expect(() => pushAll(bad)).toThrow('version must give a number, bigint, string or Date');
    }
  });
});

it.each(['equals', 'version'])('refuses an %s that is no function', (name) => {
  expect(() => byLetter({ [name]: 1 })).toThrow(
    `Cannot create Broadcast: ${name} must be a function`,
  );
});

it('lets equals refuse an object pushed again without merge, and a merge that keeps a primitive', () => {
  const row = {};
  const plain = new Broadcast({ key: () => 1, equals: Object.is });
  const merging = new Broadcast({ key: () => 1, equals: Object.is, merge: Math.max });
  expect([plain.pushAll([row, row]), merging.pushAll([2, 1])]).toEqual([
    ['added', 'duplicate'],
    ['added', 'duplicate'],
  ]);
});

it('keeps the version of a key that replace deletes, only as one of the last maxRetired', () => {
  const options = { key: ([key]) => key, version: ([, at]) => at, maxRetired: 1 };
  const broadcast = new Broadcast(options);
  broadcast.pushAll(['a5', 'b5']);
  broadcast.replace([]);
  expect(broadcast.pushAll(['b1', 'a1'])).toEqual(['duplicate', 'added']);
});

it('gives a subscriber keys in the order of their last change, and none that was deleted', () => {
  const broadcast = new Broadcast({ key: ([key]) => key });
  broadcast.pushAll(['a0', 'b0', 'c0']);
  const subscription = broadcast.subscribe();
  subscription.drain();
  broadcast.pushAll(['a1', 'b1', 'a2', 'c1']);
  broadcast.delete('c');
  expect(subscription.drain()).toEqual(['b1', 'a2']);
});
