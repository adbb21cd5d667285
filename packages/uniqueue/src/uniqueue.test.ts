import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { collect, observe, settle } from '@keyq/testing/promises';
import { describe, expect, it } from 'vitest';
import { compositeKey, UniQueue } from './index.ts';

const MODES = [['on-take'], ['manual'], [{ after: 100 }]];

describe('duplicates', () => {
  it('gives 1, 2, 3, 3 for 1, 2, 3, 1, 1, allowOnce(3), 3, 3', async () => {
    const queue = new UniQueue();
    queue.pushAll([1, 2, 3, 1, 1]);
    queue.allowOnce(3);
    expect(queue.pushAll([3, 3])).toEqual(['added', 'duplicate']);
    queue.close();
    expect(await collect(queue)).toEqual([1, 2, 3, 3]);
    expect(queue.stats).toMatchObject({ pushed: 7, added: 4, conflated: 3 });
  });

  it('uploads a period once, however often the command comes during the work', async () => {
    const queue = new UniQueue({ key: (command) => command.period, release: 'manual' });
    const command = () => ({ period: new Date('2024-03-01') });
    const first = command();
    queue.pushAll([first, command()]);
    expect(await queue.take()).toBe(first);
    expect([queue.push(command()), queue.size]).toEqual(['duplicate', 0]);
    expect([queue.release(command().period), queue.push(command())]).toEqual([true, 'added']);
  });

  it('keeps look-alike keys apart, and takes undefined as a key', () => {
    const queue = new UniQueue();
    const keys = ['__proto__', 'constructor', '', 1, '1', null, undefined, 0, Number.NaN];
    keys.push(new Date(1), compositeKey('a:b', 'c'), compositeKey('a', 'b:c'));
    queue.pushAll([...keys, ...keys, -0, new Date(1)]);
    expect(queue.drain()).toEqual(keys);
  });

  it('is unchanged when key throws', async () => {
    const queue = new UniQueue({ key: (item) => item.id });
    expect(() => queue.push(null)).toThrow(TypeError);
    await expect(queue.put(null)).rejects.toThrow(TypeError);
    expect(queue.stats.pushed).toBe(0);
  });

  it.each([
    [5, 'options must be an object, got 5'],
    [{ key: 'id' }, 'key must be a function, got "id"'],
    [{ release: 'never' }, 'release must be "on-take", "manual" or { after }, got "never"'],
    [{ release: null }, 'release must be "on-take", "manual" or { after }, got null'],
    [{ release: {} }, 'release.after must be a finite non-negative number, got undefined'],
    [{ release: { after: -1 } }, 'release.after must be a finite non-negative number, got -1'],
  ])('refuses the options %j', (options, message) => {
    expect(() => new UniQueue(options)).toThrow(`Cannot create UniQueue: ${message}`);
  });
});

describe('holds', () => {
  it("does not end a newer item's hold on taking one that was released", () => {
    const queue = new UniQueue();
    expect([queue.push(1), queue.release(1), queue.push(1)]).toEqual(['added', true, 'added']);
    expect([queue.shift(), queue.has(1), queue.shift(), queue.has(1)]).toEqual([1, true, 1, false]);
  });

  it.each(MODES)('clear ends the holds of discarded items only, with release %j', (release) => {
    const queue = new UniQueue({ release, clock: new ManualClock() });
    queue.pushAll(['taken', 'waiting']);
    queue.block('blocked');
    queue.shift();
    queue.clear();
    const held = ['taken', 'waiting', 'blocked'].map((key) => queue.has(key));
    expect(held).toEqual([release !== 'on-take', false, true]);
  });

  it('times a hold from the take, and ends it exactly even if the timer is late', () => {
    let now = 0;
    const clock = { now: () => now, setTimer: () => () => {} };
    const queue = new UniQueue({ release: { after: 100 }, clock });
    queue.push(1);
    now = 500;
    queue.shift();
    now = 599.9;
    expect(queue.push(1)).toBe('duplicate');
    now = 600;
    expect(queue.push(1)).toBe('added');
  });
});

describe('put', () => {
  it.each(['a', undefined])('settles the puts of key %s together, first one in', async (key) => {
    const queue = new UniQueue({ capacity: 1, key: (item) => item[0] });
    queue.push(['x']);
    expect(await queue.put(['x'])).toBe('duplicate');
    const puts = [[key, 1], [null], [key, 2]].map((item) => observe(queue.put(item)));
    queue.shift();
    await settle();
    expect(puts.map((put) => put.value)).toEqual(['added', undefined, 'duplicate']);
    expect(queue.peek()).toEqual([key, 1]);
  });

  it('holds nothing while it waits, and is a duplicate once its key is blocked', async () => {
    const queue = new UniQueue({ capacity: 1 });
    queue.push(1);
    queue.allowOnce(1);
    const puts = [queue.put(1), queue.put(2)];
    expect(queue.has(2)).toBe(false);
    queue.block(1);
    queue.block(2);
    expect(await Promise.all(puts)).toEqual(['duplicate', 'duplicate']);
  });

  it('keeps the time that a Date had when it was put', async () => {
    const queue = new UniQueue({ capacity: 1 });
    const date = new Date(5);
    queue.push(0);
    const put = queue.put(date);
    date.setTime(6);
    queue.shift();
    expect([await put, queue.has(new Date(5)), queue.has(date)]).toEqual(['added', true, false]);
  });
});

describe('retention', () => {
  it.each(MODES)('keeps no key once its holds have ended, with release %j', async (release) => {
    const queue = new UniQueue({ release, clock: new ManualClock() });
    const use = (key) => {
      queue.allowOnce(key);
      queue.push(key);
      queue.allowOnce(key);
      queue.push(key);
      queue.block(key);
      queue.drain();
      queue.allowOnce(key);
      while (queue.release(key));
    };
    const releasedEarly = (key) => [queue.push(key), queue.release(key), queue.shift()];
    expect(await survivors([weakly(use), weakly(releasedEarly)])).toBe(0);
  });

  it('keeps the key of a taken item, and not the item', async () => {
    const queue = new UniQueue({ key: () => 1, release: 'manual' });
    const item = weakly((object) => queue.push(object));
    queue.shift();
    expect([await survivors([item]), queue.has(1)]).toEqual([0, true]);
  });

  it('sweeps keys that are never pushed again, on one background timer', async () => {
    const clock = new ManualClock();
    const queue = new UniQueue({ release: { after: 100 }, clock });
    const growth = await heapGrowth(() => {
      for (let i = 0; i < 200_000; i++) {
        queue.push(i);
        queue.shift();
        if (i % 4000 === 0) clock.advanceSync(1);
      }
      expect([clock.timers, clock.foregroundTimers]).toEqual([1, 0]);
      clock.advanceSync(100);
    });
    expect([clock.timers, queue.has(0)]).toEqual([0, false]);
    expect(growth).toBeLessThan(1.5e6);
  });
});

it('refuses a pushAll of a lone item, a promise or an async iterable', () => {
  for (const items of [{ key: 'a', value: 1 }, Promise.resolve([]), new UniQueue()]) {
    expect(() => new UniQueue().pushAll(items)).toThrow('is not iterable');
  }
});
