import { AsyncLocalStorage } from 'node:async_hooks';
import { collect, observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, vi } from 'vitest';
import { Broadcast, frames } from '../index.ts';

const byLetter = (options) => new Broadcast({ key: (text) => text[0], ...options });
/** `+a1` is a set, and `-a` a delete. */
const short = (changes) =>
  changes.map(({ type, key, value }) => ({ set: `+${value}`, delete: `-${key}` })[type] ?? type);

describe.each([
  ['all keys', undefined],
  ['listed keys', [...'abcd']],
])('a view of %s', (_, keys) => {
  function setUp(states = [], options = {}, broadcastOptions = {}) {
    const broadcast = byLetter(broadcastOptions);
    broadcast.pushAll(states);
    const view = broadcast.watch({ keys, ...options });
    view.drain();
    return { broadcast, view, take: (max) => short(view.drain(max)) };
  }

  it('gives reset, the snapshot and synced, even if there is nothing', () => {
    const broadcast = byLetter();
    expect(broadcast.watch({ keys }).drain()).toEqual([{ type: 'reset' }, { type: 'synced' }]);
    broadcast.pushAll(['a1', 'b1']);
    const view = broadcast.watch({ keys });
    expect([view.size, view.peek(), view.shift()]).toEqual([
      4,
      { type: 'reset' },
      { type: 'reset' },
    ]);
    broadcast.pushAll(['c1', 'a2']);
    expect(view.peek()).toEqual({ type: 'set', key: 'a', value: 'a2' });
    expect(short(view.drain())).toEqual(['+a2', '+b1', 'synced', '+c1']);
  });

  it('keeps the place of a key that changes again: A1, B1, A2 gives A2, B1', () => {
    const { broadcast, take } = setUp(['b0', 'a0']);
    broadcast.pushAll(['a1', 'b1', 'a2']);
    expect(take()).toEqual(['+a2', '+b1']);
  });

  it('starves no key, though all change or flap faster than it is read', () => {
    const { broadcast, view, take } = setUp(['a', 'b', 'c']);
    const seen = [];
    for (let round = 0; round < 6; round++) {
      broadcast.delete('a');
      broadcast.pushAll(['a', 'b', 'c'].map((letter) => letter + round));
      expect(view.size).toBe(3);
      seen.push(...take(1));
    }
    expect(seen).toEqual(['+a0', '+b1', '+c2', '+a3', '+b4', '+c5']);
  });

  it('deletes what is deleted or retired, and says nothing of a key that it never gave', () => {
    const { broadcast, view, take } = setUp(['a1', 'b1']);
    broadcast.pushAll(['c1', 'd1']);
    expect(view.size).toBe(2);
    for (const key of 'ac') broadcast.delete(key);
    for (const item of ['b!', 'd!']) broadcast.retire(item);
    expect([view.size, take()]).toEqual([2, ['-a', '-b']]);
  });

  it('sends only the keys that enter or leave with a new filter', async () => {
    const { view, take } = setUp(['a1', 'b2', 'c3', 'd4'], { filter: (text) => text[1] < 3 });
    const woken = view.ready();
    view.setFilter((text) => text[1] === '2' || text[1] === '3');
    expect([await woken, take()]).toEqual([true, ['-a', '+c3']]);
    view.setFilter(undefined);
    expect(take()).toEqual(['+a1', '+d4']);
  });

  it('asks the filter when a change is taken, so that a permission just lost is obeyed', () => {
    const allowed = new Set('ab');
    const { broadcast, view, take } = setUp(['a1'], { filter: (text) => allowed.has(text[0]) });
    broadcast.pushAll(['a2', 'b1']);
    expect(view.size).toBe(2);
    allowed.clear();
    expect(take()).toEqual(['-a']);
  });

  it('runs no filter in a push, and keeps its consumer waiting through what it refuses', async () => {
    const filter = vi.fn((text) => text[0] === 'b');
    const { broadcast, view } = setUp([], { filter });
    const taken = observe(view.take());
    broadcast.pushAll(['a1', 'a2']);
    expect(filter).not.toHaveBeenCalled();
    await settle();
    expect(taken.state).toBe('pending');
    broadcast.push('b1');
    await settle();
    expect(taken.value.value).toBe('b1');
  });

  it.each([
    ['take', (view) => view.take()],
    ['a loop', async (view) => (await view[Symbol.asyncIterator]().next()).value],
    ['batches', async (view) => (await view.batches()[Symbol.asyncIterator]().next()).value?.[0]],
    ['frames', async (view) => (await frames(view)[Symbol.asyncIterator]().next()).value?.[0]],
  ])('keeps %s waiting if the filter refuses what it has just passed', async (_, next) => {
    const often = { interval: 1, timeout: 10_000 };
    for (let passes = 0; passes < 8; passes++) {
      let left = passes;
      const filter = (text) => text[0] === 'b' || left-- > 0;
      const { broadcast, view } = setUp([], { filter });
      const taken = observe(next(view));
      broadcast.push('a1');
      await vi.waitFor(() => expect(taken.state !== 'pending' || left < 0).toBe(true), often);
      await settle();
      const expected = left < 0 ? 'b1' : 'a1';
      broadcast.push('b1');
      await vi.waitFor(() => expect(taken.state).not.toBe('pending'), often);
      expect(taken.value?.value).toBe(expected);
    }
  });

  it("throws a filter's error once, leaves that row out, and harms no other view", async () => {
    const { broadcast, view, take } = setUp(['a1'], { filter: (text) => text[1].length });
    const other = broadcast.watch({ keys });
    const taken = view.take();
    broadcast.pushAll(['a', 'b1']);
    await expect(taken).rejects.toThrow(TypeError);
    expect([take(), take()]).toEqual([['-a', '+b1'], []]);
    expect(short(other.drain())).toEqual(['reset', '+a', '+b1', 'synced']);
    broadcast.push('a2');
    expect(take()).toEqual(['+a2']);
  });

  it('refuses a filter that changes the Broadcast or the view', () => {
    const { broadcast, view, take } = setUp(['a1']);
    for (const filter of [() => broadcast.delete('a'), () => view.close(), () => view.shift()]) {
      view.setFilter(filter);
      expect(() => [take(), take()]).toThrow(
        "Cannot change a Broadcast from inside a view's filter",
      );
    }
    expect([broadcast.size, view.isClosed]).toEqual([1, false]);
  });

  it('loses nothing to a copy that throws', () => {
    const copy = vi.fn((text) => text);
    const { broadcast, take } = setUp([], {}, { copy });
    broadcast.pushAll(['a1', 'b1']);
    copy.mockImplementation((text) => (text === 'b1' ? JSON.parse('') : text));
    expect(take()).toEqual(['+a1']);
    expect(take).toThrow(SyntaxError);
    copy.mockReset();
    expect(take()).toEqual(['+b1']);
  });

  it('keeps what waited as it was at close, and then ignores edits', async () => {
    const { broadcast, view } = setUp(['a1', 'b1']);
    broadcast.push('a2');
    broadcast.delete('b');
    view.close();
    broadcast.pushAll(['a3', 'b3']);
    view.setFilter(() => false);
    expect([broadcast.subscribers, view.size, view.stats.taken]).toEqual([0, 2, 2]);
    expect([short(await collect(view)), view.stats.taken]).toEqual([['+a2', '-b'], 4]);
  });

  it('closes though copy throws, and tells the consumer', () => {
    const copy = (text) => (text === 'a2' ? JSON.parse('') : text);
    const { broadcast, view, take } = setUp([], {}, { copy });
    broadcast.pushAll(['a2', 'b1']);
    view.close();
    expect(take).toThrow(SyntaxError);
    expect(take()).toEqual(['+b1']);
  });

  it('gives the rest, then the error, when the Broadcast fails, also if made afterwards', async () => {
    const { broadcast, view, take } = setUp();
    const subscription = broadcast.subscribe();
    broadcast.push('a1');
    broadcast.fail('feed lost');
    broadcast.fail('again');
    const late = broadcast.watch({ keys });
    expect([take(), short(late.drain())]).toEqual([['+a1'], ['reset', '+a1', 'synced']]);
    for (const queue of [view, late, subscription, broadcast.subscribe()]) {
      await expect(collect(queue)).rejects.toBe('feed lost');
    }
  });

  it("runs its filter and copy in its own async context, not in a push's", async () => {
    const request = new AsyncLocalStorage();
    const seen = new Set();
    const note = (text) => seen.add(request.getStore()) && text;
    const { broadcast, view } = request.run('reader', () =>
      setUp([], { filter: note }, { copy: note }),
    );
    const subscription = request.run('reader', () => broadcast.subscribe({ filter: note }));
    const taken = Promise.all([view.take(), subscription.take()]);
    request.run('writer', () => broadcast.push('a1'));
    await taken;
    expect([...seen]).toEqual(['reader']);
  });

  it('counts updates that conflate, and keys that need no change', () => {
    const { broadcast, view, take } = setUp([], { filter: (text) => text[0] !== 'b' });
    broadcast.pushAll(['a1', 'b1', 'a2']);
    take();
    expect(view.stats).toMatchObject({ pushed: 3, added: 1, conflated: 1, rejected: 1, taken: 1 });
  });
});

describe('a watchlist', () => {
  it('sends the states of added keys only, and deletes the removed ones that it gave', async () => {
    const broadcast = byLetter();
    broadcast.pushAll(['a1', 'b1', 'c1']);
    const view = broadcast.watch({ keys: new Set('az') });
    view.drain();
    const woken = view.ready();
    view.add(['a', 'b', 'c', 'y']);
    view.remove(['c', 'a', 'z', 'x']);
    expect([await woken, short(view.drain())]).toEqual([true, ['+b1', '-a']]);
    broadcast.pushAll(['y1', 'z1', 'a2']);
    expect(short(view.drain())).toEqual(['+y1']);
  });

  it('has in its snapshot the keys added before it is first read', () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    const view = broadcast.watch({ keys: [] });
    view.add(['a']);
    expect(short(view.drain())).toEqual(['reset', '+a1', 'synced']);
  });

  it('is not woken by a push to another key', async () => {
    const broadcast = byLetter();
    const view = broadcast.watch({ keys: ['a'] });
    view.drain();
    observe(view.take());
    const wake = vi.spyOn(view, 'wake');
    broadcast.push('b1');
    broadcast.delete('b');
    expect(wake).not.toHaveBeenCalled();
    broadcast.push('a1');
    expect(wake).toHaveBeenCalledOnce();
  });

  it('tells keys apart as the Broadcast does', () => {
    const keys = ['__proto__', '', 1, '1', Number.NaN, null, new Date(5), {}];
    const broadcast = new Broadcast({ key: ([key]) => key });
    const view = broadcast.watch({ keys: keys.with(6, new Date(5)) });
    view.drain();
    broadcast.pushAll([...keys, {}].map((key) => [key]));
    expect(view.drain().map((change) => change.key)).toEqual(keys);
  });
});

it.each([
  [(it) => it.watch(null), 'Cannot watch: options must be an object'],
  [(it) => it.watch(['a']), 'Cannot watch: write watch({ keys })'],
  [(it) => it.watch({ keys: 'BTC' }), 'keys must be an array or iterable, got "BTC"'],
  [(it) => it.watch({ filter: 1 }), 'Cannot watch: filter must be a function'],
  [(it) => it.watch({ patches: 1 }), 'Cannot watch: patches must be a boolean'],
  [(it) => it.watch({ keys: [] }).add('BTC'), 'Cannot add keys: keys must be an array'],
  [(it) => it.watch().add(['a']), 'Cannot add keys: this view follows all keys'],
  [(it) => it.watch().remove(['a']), 'Cannot remove keys: this view follows all keys'],
  [(it) => it.watch().setFilter(null), 'Cannot set a filter: filter must be a function'],
])('refuses bad arguments (case %#)', (call, message) => {
  expect(() => call(byLetter())).toThrow(message);
});

describe.each([
  ['all keys', undefined],
  ['listed keys', [...'ab']],
])('a view of %s, at its edges,', (_, keys) => {
  it('peeks at synced, and then at nothing', () => {
    const view = byLetter().watch({ keys });
    view.shift();
    expect([view.peek(), view.shift(), view.peek()]).toEqual([
      { type: 'synced' },
      { type: 'synced' },
      undefined,
    ]);
  });

  it('gives no reset or synced after clear, and nothing for a drain of 0', () => {
    const broadcast = byLetter();
    const view = broadcast.watch({ keys });
    expect(view.drain(0)).toEqual([]);
    view.clear();
    broadcast.push('a1');
    expect(short(view.drain())).toEqual(['+a1']);
  });

  it('sends a repeated state again, unless it patches', () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    const views = [{ keys }, { keys, patches: true }].map((options) => broadcast.watch(options));
    for (const view of views) view.drain();
    broadcast.push('a1');
    expect(views.map((view) => short(view.drain()))).toEqual([['+a1'], []]);
  });

  it('counts the error of its filter as one item, and throws it from a drain', () => {
    const broadcast = byLetter();
    const views = [1, 2].map(() => broadcast.watch({ keys, filter: () => JSON.parse('{') }));
    for (const view of views) view.drain();
    broadcast.push('a1');
    expect(views[0].size).toBe(1);
    for (const view of views) expect(() => view.drain()).toThrow(SyntaxError);
  });

  it('sends a key that a filter refused before reset was taken, once the filter goes', () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    const view = broadcast.watch({ keys, filter: () => false });
    expect(view.size).toBe(2);
    view.setFilter(undefined);
    expect(short(view.drain())).toEqual(['reset', '+a1', 'synced']);
  });

  it('counts a key whose copy throws as waiting, when it patches', () => {
    const copy = (text) => (text === 'a2' ? JSON.parse('{') : text);
    const broadcast = byLetter({ copy });
    broadcast.push('a1');
    const view = broadcast.watch({ keys, patches: true });
    view.drain();
    broadcast.push('a2');
    expect(view.size).toBe(1);
    expect(() => view.drain()).toThrow(SyntaxError);
  });
});

describe.each([
  ['all keys', false],
  ['listed keys', true],
])('a long view of %s', (_, isListed) => {
  const range = (length) => Array.from({ length }, (_, i) => i);

  it('keeps its order, and the place of synced, while it is read in parts', () => {
    const broadcast = new Broadcast({ key: (n) => n });
    broadcast.pushAll(range(300));
    const view = broadcast.watch({ keys: isListed ? range(400) : undefined });
    const taken = view.drain(1);
    broadcast.pushAll(range(400).slice(300));
    while (!view.isEmpty) taken.push(...view.drain(50));
    expect(taken.map(({ type, key }) => key ?? type)).toEqual([
      'reset',
      ...range(300),
      'synced',
      ...range(400).slice(300),
    ]);
    expect(view.stats.peakSize).toBe(400);
  });

  it('counts only what waits toward its peak', () => {
    const broadcast = new Broadcast({ key: (n) => n });
    broadcast.pushAll(range(10));
    const view = broadcast.watch({ keys: isListed ? range(20) : undefined });
    view.drain(9);
    broadcast.pushAll([10, 11]);
    expect([view.size, view.stats.peakSize]).toEqual([5, 10]);
  });
});

it('has the right size when a filter has refused keys before others are deleted', () => {
  const broadcast = byLetter();
  const view = broadcast.watch({ filter: (text) => text[1] === '1' });
  view.drain();
  broadcast.pushAll(['a0', 'b1', 'c1', 'd1']);
  view.peek();
  view.setFilter(undefined);
  broadcast.delete('c');
  expect([view.size, short(view.drain())]).toEqual([3, ['+b1', '+d1', '+a0']]);
});

it('ignores edits once it is closed', () => {
  const view = byLetter().watch({ keys: ['a'] });
  view.close();
  view.add(['b']);
  view.setFilter(() => true);
  expect(short(view.drain())).toEqual(['reset', 'synced']);
});
