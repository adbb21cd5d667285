import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import { survivors, weakly } from '@keyq/testing/leaks';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ConflatingQueue, compositeKey } from './index.ts';

/** Items are strings such as 'A1', keyed by their letter. '-' has no key. */
const letters = (options) =>
  new ConflatingQueue({ key: (item) => (item[0] === '-' ? undefined : item[0]), ...options });
/** The same as objects, which can be pooled and remembered. */
const boxes = (...texts) => texts.map((text) => [...text]);
const texts = (items) => items.map((item) => item.join(''));
const join = (older, newer) => older.concat(newer.slice(1));
const fail = () => {
  throw new Error('no');
};

describe('conflating', () => {
  it("keeps a key's place when its value is replaced", () => {
    const queue = letters();
    expect(queue.pushAll(['A1', 'B1', 'A2'])).toEqual(['added', 'added', 'replaced']);
    expect(queue.drain()).toEqual(['A2', 'B1']);
    expect(queue.push('A3')).toBe('added');
    expect(queue.stats).toMatchObject({ pushed: 4, added: 3, conflated: 1, taken: 2, peakSize: 2 });
  });

  it('merges older with newer, and never conflates items without a key', () => {
    const queue = letters({ merge: join });
    expect(queue.pushAll(['A1', '-1', 'A2', '-1'])).toEqual(['added', 'added', 'merged', 'added']);
    expect([queue.has(undefined), queue.drain()]).toEqual([false, ['A12', '-1', '-1']]);
  });

  it('keeps look-alike keys apart', () => {
    const queue = new ConflatingQueue({ key: (item) => item });
    const keys = ['__proto__', 'constructor', '', 1, '1', null, 0];
    keys.push(compositeKey('a:b', 'c'), compositeKey('a', 'b:c'));
    queue.pushAll([...keys, ...keys]);
    expect(queue.drain()).toEqual(keys);
  });

  it('conflates a whole burst for a consumer that already waits', async () => {
    const queue = letters();
    const taken = queue.take();
    queue.pushAll(['A1', 'A2', 'A3']);
    expect([await taken, queue.size]).toEqual(['A3', 0]);
  });

  it('has, gets and deletes by key', () => {
    const queue = letters();
    queue.pushAll(['A1', 'B1', 'C1']);
    expect([queue.has('B'), queue.get('B'), queue.delete('B')]).toEqual([true, 'B1', true]);
    expect([queue.has('B'), queue.get('B'), queue.delete('B')]).toEqual([false, undefined, false]);
    queue.push('B2');
    expect(queue.drain()).toEqual(['A1', 'C1', 'B2']);
  });

  it.each(['pushAll', 'requeue'])('%s refuses one item in place of a list', (method) => {
    expect(() => letters()[method]({ 0: 'A' })).toThrow(/is not iterable/);
  });

  it('refuses an update once closed', () => {
    const queue = letters();
    queue.push('A1');
    queue.close();
    expect([queue.push('A2'), queue.append('A3'), ...queue.drain()]).toEqual([
      'closed',
      'closed',
      'A1',
    ]);
  });

  it('lets go of replaced, deleted and sealed items', async () => {
    const queue = new ConflatingQueue({ key: () => 'k' });
    const references = [weakly((item) => queue.push(item)), weakly((item) => queue.push(item))];
    queue.delete('k');
    references.push(weakly((item) => queue.append(item)));
    queue.requeue(queue.drain());
    queue.shift();
    expect(await survivors(references)).toBe(0);
  });

  it.each([
    [undefined, TypeError, 'key must be a function, got undefined'],
    [{ key: 'id' }, TypeError, 'key must be a function, got "id"'],
    [{ key: fail, merge: true }, TypeError, 'merge must be a function, got true'],
    [{ key: fail, onDrop: 1 }, TypeError, 'onDrop must be a function, got 1'],
    [{ key: fail, pool: {} }, TypeError, 'pool must be an object with release(), got object'],
    [{ key: fail, clock: {} }, TypeError, 'clock must be a Clock, got object'],
    [
      { key: fail, overflow: 'x' },
      RangeError,
      'overflow must be "reject" or "drop-oldest", got "x"',
    ],
  ])('refuses bad options (case %#)', (options, Type, message) => {
    const error = new Type(`Cannot create ConflatingQueue: ${message}`);
    expect(() => new ConflatingQueue(options)).toThrow(error);
  });
});

describe('when full', () => {
  it('still takes updates, by push and by put', async () => {
    const queue = letters({ capacity: 1, overflow: 'reject' });
    expect(queue.pushAll(['A1', 'B1', '-1', 'A2'])).toEqual(['added', 'full', 'full', 'replaced']);
    expect([queue.append('At'), await queue.put('A3')]).toEqual(['full', 'replaced']);
  });

  it("lets a key's puts in together, so that no newer push is overwritten", async () => {
    const queue = letters({ capacity: 1, merge: join });
    const puts = ['X1', 'A1', 'B1', 'A2'].map((item) => observe(queue.put(item)));
    queue.shift();
    queue.push('A3');
    expect(queue.shift()).toBe('A123');
    await settle();
    expect(puts.map((put) => put.value)).toEqual(['added', 'added', 'added', 'merged']);
  });

  it('lets a put in when a key is deleted', async () => {
    const queue = letters({ capacity: 1 });
    const puts = [queue.put('A1'), queue.put('B1')];
    queue.delete('A');
    expect([await puts[1], queue.peek()]).toEqual(['added', 'B1']);
  });

  it('drops the oldest, and reports it with the queue in its final state', async () => {
    const seen = [];
    const onDrop = (item) => seen.push([item, queue.size, queue.has(item[0])]);
    const queue = letters({ capacity: 2, overflow: 'drop-oldest', onDrop });
    queue.pushAll(['A1', 'B1', 'A2', 'C1']);
    expect(await queue.put('-1')).toBe('added');
    expect(seen).toEqual([
      ['A2', 2, false],
      ['B1', 2, false],
    ]);
    expect([queue.push('C2'), queue.stats.dropped]).toEqual(['replaced', 2]);
    expect(queue.drain()).toEqual(['C2', '-1']);
  });
});

describe('callbacks', () => {
  it('is unchanged when key or merge throws', async () => {
    const queue = letters({ merge: fail });
    queue.pushAll(['A1', 'B1']);
    const { stats } = queue;
    expect(() => queue.push('A2')).toThrow('no');
    expect(() => queue.push(null)).toThrow(TypeError);
    expect(() => queue.requeue(['A0', 'C0'])).toThrow('no');
    await expect(queue.put('A2')).rejects.toThrow('no');
    await expect(queue.put(null)).rejects.toThrow(TypeError);
    expect([queue.stats, queue.drain()]).toEqual([stats, ['A1', 'B1']]);
  });

  it('can be read inside merge', () => {
    const queue = letters({ merge: (_, newer) => `${newer} ${queue.size} ${queue.get('A')}` });
    queue.pushAll(['A1', 'B1', 'A2']);
    expect(queue.shift()).toBe('A2 2 A1');
  });

  it.each([
    ['push', 'C1'],
    ['append', 'C1'],
    ['requeue', ['C1']],
    ['delete', 'A'],
    ...['seal', 'shift', 'drain', 'clear', 'shutdown'].map((method) => [method, undefined]),
  ])('refuses %s inside merge', (method, argument) => {
    const queue = letters({ merge: () => queue[method](argument) });
    queue.push('A1');
    expect(() => queue.push('A2')).toThrow('Cannot change a queue from inside its merge function');
    expect([queue.isClosed, queue.drain()]).toEqual([false, ['A1']]);
  });

  it('can be changed inside onDrop and key', () => {
    const onDrop = (item) => item === 'A1' && queue.push('C2');
    const key = (item) => (item === 'D1' && queue.shift() ? 'D' : item[0]);
    const queue = letters({ capacity: 2, overflow: 'drop-oldest', onDrop, key });
    queue.pushAll(['A1', 'B1', 'C1', 'D1']);
    expect(queue.drain()).toEqual(['C2', 'D1']);
  });
});

describe('append and seal', () => {
  it('delivers quote, trade, quote in order', () => {
    const queue = letters();
    queue.push('A1');
    expect([queue.append('At'), queue.has('A')]).toEqual(['added', false]);
    queue.pushAll(['A2', 'A3']);
    expect([queue.shift(), queue.push('A4')]).toEqual(['A1', 'replaced']);
    expect(queue.drain()).toEqual(['At', 'A4']);
  });

  it('seals one key, or all', () => {
    const queue = letters();
    queue.pushAll(['A1', 'B1']);
    queue.seal('A');
    queue.pushAll(['A2', 'B2']);
    queue.seal();
    queue.pushAll(['A3', 'B3', 'B4']);
    expect(queue.drain()).toEqual(['A1', 'B2', 'A2', 'A3', 'B4']);
  });
});

describe('requeue', () => {
  it('puts a batch at the front, as the older side of later updates', () => {
    const queue = letters({ merge: join });
    queue.pushAll(['C1', 'B2']);
    queue.requeue(['A1', '-1', 'B1']);
    queue.push('A2');
    expect(queue.drain()).toEqual(['A12', '-1', 'B12', 'C1']);
  });

  it('is refused by neither capacity nor closing, and wakes a consumer', async () => {
    const queue = letters({ capacity: 1 });
    const taken = queue.take();
    queue.requeue(['A1', 'B1']);
    expect([await taken, queue.stats.peakSize]).toEqual(['A1', 2]);
    queue.close();
    queue.requeue(['A1']);
    expect(queue.drain()).toEqual(['A1', 'B1']);
  });

  it('lets in a put that waited with the same key', async () => {
    const queue = letters({ capacity: 1, merge: join });
    queue.push('B1');
    const put = queue.put('A2');
    queue.requeue(['A1']);
    expect([await put, queue.shift()]).toEqual(['merged', 'A12']);
  });

  it.each([
    ['an appended item', (queue, item) => queue.append(item)],
    ['an item sealed by key', (queue, item) => queue.push(item) && queue.seal('A')],
    ['an item sealed with all', (queue, item) => queue.push(item) && queue.seal()],
  ])('keeps %s from conflating, until it is pushed again', (_, add) => {
    const queue = letters();
    const [item, update] = boxes('At', 'A2');
    const retry = () => {
      const batch = queue.drain();
      queue.push(update);
      queue.requeue(batch);
      return texts(queue.drain());
    };
    add(queue, item);
    expect(retry()).toEqual(['At', 'A2']);
    queue.push(item);
    expect(retry()).toEqual(['A2']);
  });

  it('moves no update ahead of an item appended since', () => {
    const queue = letters();
    queue.append('At');
    queue.push('A2');
    queue.requeue(['B1']);
    queue.requeue(['A1']);
    expect(queue.drain()).toEqual(['A1', 'B1', 'At', 'A2']);
  });

  it('conflates objects of one key within a batch, but keeps primitives, which may be sealed', () => {
    const queue = letters({ merge: join });
    queue.requeue(boxes('A1', 'B1', 'A2'));
    expect(texts(queue.drain())).toEqual(['A12', 'B1']);
    queue.requeue(['A1', 'At', 'A2']);
    expect(queue.drain()).toEqual(['A1', 'At', 'A2']);
  });
});

describe('with a pool', () => {
  function pooled(options) {
    const release = vi.fn();
    const released = () => texts(release.mock.calls.flat());
    return { queue: letters({ pool: { release }, ...options }), released };
  }

  it.each([
    ['replacing', undefined, ['A1']],
    ['a merge that returns the newer', (_, newer) => newer, ['A1']],
    ['a merge that returns the older', (older) => older, ['A2']],
    ['a merge that returns a new item', join, ['A1', 'A2']],
  ])('releases what is not the result of %s', (_, merge, expected) => {
    const { queue, released } = pooled({ merge });
    queue.pushAll(boxes('A1', 'A2'));
    queue.drain();
    expect(released()).toEqual(expected);
  });

  it.each([
    [undefined, []],
    [join, ['A1']],
  ])('releases an item pushed twice at most once (case %#)', (merge, expected) => {
    const { queue, released } = pooled({ merge });
    const [item] = boxes('A1');
    queue.pushAll([item, item]);
    expect(released()).toEqual(expected);
  });

  it('never releases an item that a consumer had', () => {
    const { queue, released } = pooled({ merge: join });
    queue.pushAll(boxes('A1', 'B1'));
    const batch = queue.drain();
    queue.pushAll(boxes('A2'));
    queue.requeue(batch);
    queue.pushAll(boxes('B2'));
    expect(released()).toEqual(['A2', 'B2']);
  });

  it.each([
    [undefined, ['A1']],
    [() => {}, []],
  ])('releases a dropped item unless onDrop has it (case %#)', (onDrop, expected) => {
    const { queue, released } = pooled({ capacity: 1, overflow: 'drop-oldest', onDrop });
    queue.pushAll(boxes('A1', 'B1'));
    expect(released()).toEqual(expected);
  });
});

describe('at the edges', () => {
  it('requeues up to the limit, and refuses more', () => {
    const queue = new ConflatingQueue({ key: String });
    const size = vi.spyOn(KeyedIndex.prototype, 'size', 'get').mockReturnValue(MAX_ENTRIES - 1);
    onTestFinished(() => size.mockRestore());
    expect(() => queue.requeue([1, 2])).toThrow('Cannot requeue: the limit is 16777216 items');
    queue.requeue([1]);
    expect(queue.peek()).toBe(1);
  });

  it('searches for sealed entries at requeue only while some may wait', () => {
    const queue = new ConflatingQueue({ key: String });
    const entries = vi.spyOn(KeyedIndex.prototype, 'entries');
    onTestFinished(() => entries.mockRestore());
    queue.requeue([1]);
    queue.append(2);
    queue.drain();
    for (const item of [3, 4]) queue.requeue([item]);
    expect(entries).toHaveBeenCalledOnce();
  });

  it('releases nothing for an append, or for an item that drops itself', () => {
    const pool = { release: vi.fn() };
    const options = { key: () => undefined, capacity: 1, overflow: 'drop-oldest', pool };
    const [queue, item] = [new ConflatingQueue(options), {}];
    expect([queue.append(item), queue.push(item)]).toEqual(['added', 'added']);
    expect([pool.release.mock.calls, queue.stats.added]).toEqual([[], 2]);
  });

  it('keeps an appended item sealed through one requeue after another', () => {
    const queue = new ConflatingQueue({ key: () => 'one', pool: { release() {} } });
    queue.append({ trade: true });
    queue.requeue(queue.drain());
    const batch = queue.drain();
    queue.push({ quote: true });
    queue.requeue(batch);
    expect(queue.drain()).toEqual([{ trade: true }, { quote: true }]);
  });
});

describe('what every queue inherits', () => {
  const create = (options) => new ConflatingQueue({ key: (item) => item, ...options });

  it('counts a push to a closed queue as rejected', () => {
    const queue = create();
    queue.close();
    queue.push(1);
    expect(queue.stats).toMatchObject({ pushed: 1, rejected: 1, conflated: 0 });
  });

  it('has an iterator that is itself iterable', () => {
    const iterator = create()[Symbol.asyncIterator]();
    expect(iterator[Symbol.asyncIterator]()).toBe(iterator);
  });

  it.each([
    [() => new ConflatingQueue(null), 'create ConflatingQueue: options'],
    [() => create().drain(-1), 'drain: max'],
    [() => create().batches(null), 'batch: options'],
    [() => create().batches({ max: 0 }), 'batch: max'],
    [() => create().batches({ interval: -1 }), 'batch: interval'],
    [() => create().batches({ signal: 1 }), 'batch: signal'],
  ])('names the call and the option that it refuses (case %#)', (call, start) => {
    expect(call).toThrow(`Cannot ${start} must be`);
  });
});
