import { describe, expect, it } from 'vitest';
import { Broadcast } from '../index.ts';

const byLetter = (options) => new Broadcast({ key: (text) => text[0], ...options });

describe.each([
  ['all keys', undefined],
  ['listed keys', [...'abcd']],
])('the stats of a view of %s', (_, keys) => {
  function setUp() {
    const broadcast = byLetter();
    broadcast.pushAll(['a0', 'a1']);
    const view = broadcast.watch({ keys });
    view.drain();
    return { broadcast, view };
  }

  it('count each state that it began with once, and every update since', () => {
    const { broadcast, view } = setUp();
    broadcast.pushAll(['a2', 'a3', 'b1']);
    expect(view.stats).toMatchObject({ pushed: 4, added: 3, conflated: 1, taken: 1, peakSize: 2 });
  });

  it('keep up over several drains', () => {
    const { broadcast, view } = setUp();
    for (const updates of [['a2', 'b1', 'c1'], ['a3']]) {
      broadcast.pushAll(updates);
      view.drain();
    }
    expect(view.stats).toMatchObject({ pushed: 5, added: 5, conflated: 0, taken: 5, peakSize: 3 });
  });

  it('stay as they were when it closed, but for what is taken', () => {
    const broadcast = byLetter();
    broadcast.pushAll(['a1', 'b1']);
    const view = broadcast.watch({ keys });
    view.close();
    broadcast.pushAll(['a2', 'c1']);
    expect([view.stats.taken, view.stats.added, view.peek()]).toEqual([0, 2, { type: 'reset' }]);
    view.drain(2);
    expect([view.stats.taken, view.peek().value]).toEqual([1, 'b1']);
  });
});

it('counts the updates of a listed key only while it is listed', () => {
  const broadcast = byLetter();
  broadcast.watch({ keys: ['a'] });
  const view = broadcast.watch({ keys: [] });
  broadcast.pushAll(['a1', 'a2', 'a3']);
  view.add(['a']);
  view.add(['a']);
  broadcast.pushAll(['a4', 'a5', 'a6']);
  expect(view.stats.pushed).toBe(4);
  view.remove(['a']);
  broadcast.pushAll(['a7', 'a8']);
  expect(view.stats.pushed).toBe(4);
});

it('counts views and subscriptions as subscribers', () => {
  const broadcast = byLetter();
  broadcast.watch();
  broadcast.subscribe();
  expect([broadcast.subscribers, String(broadcast)]).toEqual([2, '[object Broadcast]']);
});
