import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { collect, observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, vi } from 'vitest';
import { Broadcast, mergeFields } from '../index.ts';

const key = (item) => item.key;
const byLetter = () => new Broadcast({ key: (text) => text[0] });

describe('subscribing', () => {
  it('gives every key, then each that changed', () => {
    const broadcast = byLetter();
    expect(broadcast.pushAll(['a1', 'b1', 'a2'])).toEqual(['added', 'added', 'replaced']);
    const [whole, changes] = [broadcast.subscribe(), broadcast.subscribe({ snapshot: false })];
    expect([whole.drain(), changes.drain()]).toEqual([['a2', 'b1'], []]);
    broadcast.pushAll(['b2', 'b3']);
    expect([whole.drain(), changes.drain()]).toEqual([['b3'], ['b3']]);
    expect(whole.stats).toMatchObject({ pushed: 4, added: 3, conflated: 1, taken: 3, peakSize: 2 });
  });

  it('starves no key, though all change faster than the subscriber reads', () => {
    const broadcast = byLetter();
    const slow = broadcast.subscribe();
    const seen = [];
    for (let round = 0; round < 6; round++) {
      broadcast.pushAll(['a', 'b', 'c'].map((letter) => letter + round));
      seen.push(slow.shift());
    }
    expect(seen).toEqual(['a0', 'b1', 'c2', 'a3', 'b4', 'c5']);
  });

  it('does nothing for a subscriber during a push, and conflates a burst for one that waits', async () => {
    const broadcast = byLetter();
    const filter = vi.fn(() => true);
    const taken = broadcast.subscribe({ filter }).take();
    broadcast.subscribe({ filter });
    broadcast.pushAll(['a1', 'a2', 'a3']);
    expect(filter).not.toHaveBeenCalled();
    expect([await taken, filter.mock.calls]).toEqual(['a3', [['a3']]]);
  });

  it('keeps a consumer waiting through changes that its filter refuses', async () => {
    const broadcast = byLetter();
    const taken = observe(broadcast.subscribe({ filter: (text) => text[0] === 'b' }).take());
    for (const text of ['a1', 'a2', 'b1']) {
      expect(taken.state).toBe('pending');
      broadcast.push(text);
      await settle();
    }
    expect(taken.value).toBe('b1');
  });

  it("throws a filter's error to its own consumer, and loses no other key", async () => {
    const broadcast = byLetter();
    const picky = broadcast.subscribe({ filter: (text) => text[1].length });
    const taken = picky.take();
    const other = broadcast.subscribe();
    broadcast.pushAll(['a', 'b1']);
    await expect(taken).rejects.toThrow(TypeError);
    expect([picky.drain(), other.drain()]).toEqual([['b1'], ['a', 'b1']]);
  });

  it("keeps a filter's error out of subscribe, push and close", async () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    const broken = broadcast.subscribe({ filter: () => JSON.parse('') });
    broadcast.push('b1');
    broadcast.close();
    await expect(collect(broken)).rejects.toThrow(SyntaxError);
    expect(await collect(broken)).toEqual([]);
  });

  it('keeps no storage for a subscriber that has caught up', async () => {
    const broadcast = new Broadcast({ key: (id) => id });
    const ids = Array.from({ length: 2000 }, (_, id) => id);
    broadcast.pushAll(ids);
    const subscriptions = [];
    const growth = await heapGrowth(() => {
      for (let i = 0; i < 100; i++) subscriptions.push(broadcast.subscribe());
      broadcast.pushAll(ids);
      for (const id of ids) broadcast.retire(-1 - id);
      for (const each of subscriptions) expect(each.drain()).toHaveLength(4000);
    });
    expect(growth / broadcast.subscribers).toBeLessThan(10_000);
  });

  it('unsubscribes at close, keeping what waited as it was', async () => {
    const broadcast = byLetter();
    const subscription = broadcast.subscribe();
    broadcast.push('a1');
    subscription.close();
    broadcast.pushAll(['a2', 'b1']);
    expect([broadcast.subscribers, await collect(subscription)]).toEqual([0, ['a1']]);
  });

  it('ends every loop at close, and still gives a late subscriber the final state', async () => {
    const broadcast = byLetter();
    const early = collect(broadcast.subscribe());
    broadcast.push('a1');
    broadcast[Symbol.dispose]();
    expect([broadcast.push('a2'), broadcast.retire('a3')]).toEqual(['closed', 'closed']);
    expect([await early, await collect(broadcast.subscribe())]).toEqual([['a1'], ['a1']]);
  });

  it.each([
    [() => new Broadcast(), 'create Broadcast: options'],
    ...['key', 'merge', 'copy', 'maxRetired', 'clock'].map((name) => [
      () => new Broadcast({ key, [name]: 0 }),
      `create Broadcast: ${name}`,
    ]),
    [() => byLetter().subscribe(null), 'subscribe: options'],
    [() => byLetter().subscribe({ filter: 1 }), 'subscribe: filter'],
  ])('refuses a bad option (case %#)', (call, start) => {
    expect(call).toThrow(`Cannot ${start} must be`);
  });

  it('takes only an iterable for pushAll, and only a boolean for snapshot', () => {
    expect(() => byLetter().pushAll({})).toThrow('not iterable');
    expect(() => byLetter().subscribe({ snapshot: 1 })).toThrow(
      'Cannot subscribe: snapshot must be a boolean, got 1',
    );
  });

  it('refuses a new key at the limit, and everything once it is closed', () => {
    const broadcast = byLetter();
    broadcast.push('a1');
    const size = vi.spyOn(KeyedIndex.prototype, 'size', 'get').mockReturnValue(MAX_ENTRIES);
    const results = broadcast.pushAll(['b1', 'a2']);
    size.mockRestore();
    expect([results, broadcast.isClosed]).toEqual([['full', 'replaced'], false]);
    broadcast.close();
    expect([broadcast.push('a3'), broadcast.isClosed]).toEqual(['closed', true]);
  });
});

describe('merging', () => {
  it('gives each subscriber a state of its own, all the way down', () => {
    const build = () => {
      const state = JSON.parse('{"key":1,"__proto__":{"own":true},"bids":[{"size":1}]}');
      const more = { map: new Map([[1, {}]]), set: new Set([1]), at: new Date(5) };
      return Object.assign(state, more, { bytes: Buffer.from([1]), loop: [state] });
    };
    const broadcast = new Broadcast({ key, merge: mergeFields });
    broadcast.push(build());
    const mine = broadcast.subscribe().shift();
    expect(mine.loop[0]).toBe(mine);
    expect([Object.hasOwn(mine, '__proto__'), mine.own]).toEqual([true, undefined]);
    mine.bids[0].size = mine.map.get(1).size = mine.bytes[0] = mine.key = 9;
    mine.set.clear();
    mine.at.setTime(9);
    expect(broadcast.subscribe().shift()).toEqual(build());
  });

  it('copies by `copy` where given, and loses nothing if that throws', () => {
    const copy = vi.fn((text) => text.toUpperCase());
    const broadcast = new Broadcast({ key: (text) => text[0], copy });
    broadcast.pushAll(['a', 'b', 'c']);
    const subscription = broadcast.subscribe();
    copy.mockReturnValueOnce('A').mockImplementationOnce(() => JSON.parse(''));
    expect(() => subscription.drain(2)).toThrow(SyntaxError);
    expect(subscription.drain()).toEqual(['A', 'B', 'C']);
  });

  it('is unchanged by a merge that throws, or that pushes', () => {
    const broadcast = new Broadcast({ key, merge: () => broadcast.push({ key: 2 }) });
    broadcast.push({ key: 1, n: 1 });
    const subscription = broadcast.subscribe({ snapshot: false });
    expect(() => broadcast.retire({ key: 1, n: 2 })).toThrow('from inside its merge function');
    expect([broadcast.size, broadcast.get(1), subscription.size]).toEqual([1, { key: 1, n: 1 }, 0]);
  });
});

describe('retiring', () => {
  it("gives the final state, then the key's next life, and neither in a snapshot", () => {
    const broadcast = byLetter();
    const subscription = broadcast.subscribe();
    broadcast.push('a1');
    broadcast.retire('a gone');
    expect([broadcast.has('a'), broadcast.subscribe().size]).toEqual([false, 0]);
    expect(broadcast.push('a2')).toBe('added');
    expect(subscription.drain()).toEqual(['a gone', 'a2']);
  });

  it('lets a final state go once each subscriber has taken it or left', async () => {
    const broadcast = new Broadcast({ key: () => 'only' });
    const [fast, slow] = [broadcast.subscribe({ filter: () => true }), broadcast.subscribe()];
    broadcast.push({});
    fast.drain();
    const references = [weakly((word) => broadcast.retire(word))];
    fast.drain();
    expect(await survivors(references)).toBe(1);
    slow.shutdown();
    expect([await survivors(references), fast.isClosed]).toEqual([0, false]);
  });
});

describe('a stalled subscriber', () => {
  it.each([
    ['untouched', () => {}],
    ['whose size is watched', (queue) => queue.size],
  ])('%s costs flat memory while keys change, come and go', async (_, watch) => {
    const broadcast = new Broadcast({ key, maxRetired: 100 });
    const stalled = broadcast.subscribe();
    broadcast.push({ key: 'known' });
    stalled.drain();
    broadcast.retire({ key: 'known', gone: true });
    const growth = await heapGrowth(() => {
      for (let i = 0; i < 200_000; i++) {
        broadcast.push({ key: `hot ${i % 50}` });
        broadcast.push({ key: i });
        if (i % 7 === 0) watch(stalled);
        broadcast.retire({ key: i });
      }
    });
    expect(growth).toBeLessThan(1e6);
    const rest = stalled.drain();
    expect([rest.length, rest[0]]).toEqual([151, { key: 'known', gone: true }]);
  });
});
