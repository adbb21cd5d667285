// What one subscriber gets as keys are created and retired, seen through `Broadcast`.
import { survivors, weakly } from '@keyq/testing/leaks';
import { describe, expect, it } from 'vitest';
import { Broadcast } from '../index.ts';

function setUp(options, subscribeOptions) {
  const broadcast = new Broadcast({ key: (text) => text[0], ...options });
  return { broadcast, queue: broadcast.subscribe(subscribeOptions) };
}

it('lines new keys up by creation, behind the old ones', () => {
  const { broadcast, queue } = setUp();
  broadcast.push('a1');
  queue.drain();
  broadcast.pushAll(['b1', 'c1', 'd1', 'c2', 'b2', 'a2']);
  expect(queue.drain()).toEqual(['a2', 'b2', 'c2', 'd1']);
  broadcast.pushAll(['e1', 'a3']);
  expect([queue.shift(), queue.shift(), queue.shift()]).toEqual(['a3', 'e1', undefined]);
});

describe.each([
  ['no filter', undefined],
  ['a filter', () => true],
])('past maxRetired, with %s,', (_, filter) => {
  function retireWatched(broadcast, queue, words) {
    for (const word of words) {
      broadcast.retire(word);
      queue.peek();
    }
  }

  it('drops the oldest final states of keys that it never received, and no other', () => {
    const { broadcast, queue } = setUp({ maxRetired: 2 }, { filter });
    broadcast.pushAll(['a1', 'b1', 'c1', 'd1']);
    expect(queue.shift()).toBe('a1');
    retireWatched(broadcast, queue, ['a!', 'b!', 'c!', 'd!']);
    expect(queue.drain()).toEqual(['c!', 'd!', 'a!']);
  });

  it('still counts those that a partial drain left', () => {
    const { broadcast, queue } = setUp({ maxRetired: 2 }, { filter });
    retireWatched(broadcast, queue, ['a!', 'b!']);
    expect(queue.drain(1)).toEqual(['a!']);
    retireWatched(broadcast, queue, ['c!', 'd!']);
    expect(queue.drain()).toEqual(['c!', 'd!']);
  });

  it('keeps the final states of keys older than the subscription', () => {
    const { broadcast } = setUp({ maxRetired: 1 });
    broadcast.pushAll(['a1', 'b1', 'c1']);
    const queue = broadcast.subscribe({ snapshot: false, filter });
    retireWatched(broadcast, queue, ['a!', 'b!', 'c!']);
    expect(queue.drain()).toEqual(['a!', 'b!', 'c!']);
  });
});

it('counts what its filter refuses, and what conflates while it waits', () => {
  const { broadcast, queue } = setUp({}, { filter: (text) => text[0] !== 'x' });
  broadcast.pushAll(['a1', 'x1']);
  queue.peek();
  broadcast.pushAll(['a2', 'b1']);
  expect(queue.stats).toMatchObject({ pushed: 4, added: 2, conflated: 1, rejected: 1 });
});

it('lets go of a final state that it clears', async () => {
  const { broadcast, queue } = setUp({ key: () => 'one' }, { filter: () => true });
  broadcast.push({});
  queue.shift();
  const lastWord = weakly((object) => broadcast.retire(object));
  queue.clear();
  expect([await survivors([lastWord]), queue.size]).toEqual([0, 0]);
});

it('keeps a state that it could not copy at close, and copies it when taken', () => {
  let isBroken = true;
  const { broadcast, queue } = setUp({ copy: (text) => (isBroken ? JSON.parse('') : text) });
  broadcast.push('a1');
  queue.close();
  isBroken = false;
  expect(queue.drain()).toEqual(['a1']);
});
