import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sharedControlContract } from './durable-control.ts';
import type { Open, Prepare } from './durable-harness.ts';
import { pagingContract } from './durable-pages.ts';
import { AGES, concat } from './harness.ts';

const closed = { name: 'ClosedError' };
const timedOut = { name: 'TimeoutError' };

/** What a stored queue must do beyond the work queue contract. `newPlace` opens handles on one store. */
export function durableContract(backend: string, newPlace: () => Open): void {
  /** Handles that share a queue unless they are given names, and are closed after the test. */
  function prepare(shared: Record<string, unknown> = {}): Open {
    const [open, name] = [newPlace(), randomUUID()];
    return (options) => {
      const queue = open({ name, ...shared, ...options });
      onTestFinished(() => queue.close());
      return queue;
    };
  }

  describe(`${backend} keeps the durable contract`, () => {
    describe('keys and values', () => dataContract(prepare));
    describe('handles', () => handleContract(prepare));
    describe('control from another handle', () => sharedControlContract(prepare));
    describe('pages', () => pagingContract(prepare));
  });
}

function dataContract(prepare: Prepare): void {
  it('keeps hostile names and keys distinct, and as data', async () => {
    const texts = [
      ...["'; DROP TABLE keyq_entries; --", '"', '\\"', '$queue', "')) redis.call('FLUSHALL') --"],
      ...['{', '}', '{a}', 'a}:0', 'a:0', 'a', 'A', 'a ', '%007b', '\r\n', 'é', 'e\u0301'],
      ...['\0', 'a\0', 'a\0b', '\ud800', '\udc00', '\ufffd', '😀'],
    ];
    const open = prepare();
    const queues = texts.map((name) => open({ name }));
    for (const [i, queue] of queues.entries()) {
      const results = await queue.pushAll(texts.map((key) => ({ key, value: [i, key] })));
      expect(results).toEqual(texts.map(() => 'added'));
    }
    for (const [i, queue] of queues.entries()) {
      const taken = (await queue.takeBatch(100)).map(({ key, value }) => [key, value]);
      expect(taken).toEqual(texts.map((key) => [key, [i, key]]));
    }
  });

  it('refuses a key or value that it cannot store, and the rest of its batch', async () => {
    const queue = prepare()({ maxValueSize: 100 });
    const cycle: unknown[] = [];
    cycle.push(cycle);
    for (const value of [1n, cycle, () => {}, Symbol(), Number.NaN]) {
      await expect(queue.push('a', value)).rejects.toThrow(/^Cannot encode a value: /);
    }
    await expect(queue.push('a', 'é'.repeat(50))).rejects.toThrow(/\(100 bytes\), got 102$/);
    await expect(queue.push('k'.repeat(4097), 1)).rejects.toThrow(/4096 characters, got 4097/);
    await expect(queue.push(1 as never, 1)).rejects.toThrow(/key must be a string, got 1/);
    await expect(queue.pushAll([{ value: 1 }, { value: 1n }])).rejects.toThrow(/Cannot encode/);
    expect(await queue.counts()).toMatchObject({ waiting: 0 });
    expect(await queue.push('k'.repeat(4096), 'é'.repeat(49))).toBe('added');
  });

  it.each([
    ['JSON', undefined, [undefined, null, '~b', '\0\ud800', 'a/b\x7f']],
    ['text', { encode: String, decode: String }, ['', '~', '~s"a"', 'a\0b', '\udc00', 'a\nb c']],
    [
      'bytes',
      { encode: serialize, decode: deserialize },
      [new Map([[1n, new Date(5)]]), 'ÿ'.repeat(20_000)],
    ],
  ])('gives back exactly what a codec of %s was given', async (_, codec, values) => {
    const queue = prepare()({ codec });
    await queue.pushAll(values.map((value) => ({ value })));
    expect((await queue.takeBatch(10)).map(({ value }) => value)).toEqual(values);
  });

  it('sets aside a value that it cannot decode, when a push is to be merged onto it', async () => {
    const open = prepare({ merge: concat });
    await open({ codec: { encode: String, decode: String } }).push('a', '{broken');
    const queue = open();
    expect(await queue.push('a', 'new')).toBe('merged');
    expect((await queue.take()).value).toBe('new');
    expect(await queue.retryFailed()).toBe(0);
    const error = { name: 'DecodeError' };
    expect(await queue.failed()).toMatchObject([{ key: 'a', value: undefined, error }]);
  });

  it('refuses a push whose merge throws, is too large or changes the queue', async () => {
    const merge = (older: string, newer: string): string => {
      if (newer === 'reenter') queue.push('b', 1);
      if (newer === 'throw') throw new SyntaxError('refused');
      return older + newer;
    };
    const queue = prepare()({ merge, maxValueSize: 20 });
    await queue.push('a', '0123456789');
    await expect(queue.push('a', 'throw')).rejects.toThrow(SyntaxError);
    await expect(queue.push('a', '0123456789')).rejects.toThrow(/maxValueSize/);
    await expect(queue.push('a', 'reenter')).rejects.toThrow(/from inside its merge/);
    expect((await queue.takeBatch(2)).map(({ value }) => value)).toEqual(['0123456789']);
  });

  it('handles more entries at once than one call to the store can hold', async () => {
    const count = 9000;
    const queue = prepare()({ merge: concat, retry: { attempts: 1 } });
    const items = Array.from({ length: count }, (_, i) => ({ key: `k${i}`, value: 'x' }));
    const results = await queue.pushAll([...items, ...items]);
    expect(results).toEqual([...Array(count).fill('added'), ...Array(count).fill('merged')]);
    const leases = [];
    while (leases.length < count) leases.push(...(await queue.takeBatch(Infinity)));
    expect(leases.map(({ key, value }) => key + value)).toEqual(items.map(({ key }) => `${key}xx`));
    await Promise.all(leases.map((lease, i) => (i % 10 ? lease.ack() : lease.fail('no'))));
    expect(await queue.retryFailed()).toBe(count / 10);
    expect(await queue.counts()).toEqual({ waiting: count / 10, delayed: 0, active: 0, failed: 0 });
  });
}

function handleContract(prepare: Prepare): void {
  it('finishes its pushes on close, and gives held leases their places back', async () => {
    const open = prepare();
    const first = open();
    await first.pushAll([...'ab'].map((key) => ({ key, value: 1 })));
    const lease = await first.take();
    const idle = expect(first.idle()).rejects.toMatchObject(closed);
    const pushed = first.push('c', 1);
    await first.close();
    await idle;
    expect([await pushed, await lease.ack()]).toEqual(['added', false]);
    expect(lease.signal.reason).toMatchObject({ name: 'LeaseLostError' });
    await expect(first.counts()).rejects.toMatchObject(closed);
    const leases = await open().takeBatch(3);
    expect(leases.map(({ key, attempt }) => key + attempt)).toEqual(['a1', 'b1', 'c1']);
  });

  it('leaves the order as it was when a take is aborted on its way to the store', async () => {
    const queue = prepare()();
    await queue.pushAll([...'abc'].map((key) => ({ key, value: 1 })));
    const controller = new AbortController();
    const aborted = queue.takeBatch(2, { signal: controller.signal });
    for (let turn = 0; turn < 5; turn++) await undefined;
    controller.abort('stop');
    await expect(aborted).rejects.toBe('stop');
    // Once this is answered so is the take, and no one was waiting for its entries.
    await queue.counts();
    expect((await queue.takeBatch(3)).map(({ key }) => key)).toEqual(['a', 'b', 'c']);
  });

  it('asks the store once for a wait with a timeout of 0', async () => {
    const queue = prepare()({ capacity: 1 });
    await queue.idle({ timeout: 0 });
    expect(await queue.put('a', 1, { timeout: 0 })).toBe('added');
    await expect(queue.put('b', 1, { timeout: 0 })).rejects.toMatchObject(timedOut);
    await expect(queue.idle({ timeout: 0 })).rejects.toMatchObject(timedOut);
    expect((await queue.take({ timeout: 0 })).key).toBe('a');
    await expect(queue.take({ timeout: 0 })).rejects.toMatchObject(timedOut);
  });

  it("gives another handle's room to its puts in order, and each key's puts together", async () => {
    const open = prepare({ capacity: 1, merge: concat });
    const [producer, worker] = [open(), open()];
    const puts = Promise.all([...'abcbd'].map((key, i) => producer.put(key, i)));
    const runs = [];
    for (const _ of 'abcd') {
      while ((await producer.counts()).waiting === 0);
      const lease = await worker.take();
      runs.push(`${lease.key}=${lease.value}`);
      await lease.ack();
    }
    expect(runs).toEqual(['a=0', 'b=13', 'c=2', 'd=4']);
    expect(await puts).toEqual(['added', 'added', 'added', 'merged', 'added']);
  });

  it.each([
    ['put', 'merged', '12'],
    ['push', 'full', 1],
  ] as const)(
    'lets no later %s overtake a put that found no room',
    async (method, result, value) => {
      const queue = prepare({ capacity: 1, merge: concat })();
      await queue.push('x', 0);
      const calls = [queue.put('a', 1), queue.delete('x'), queue[method]('a', 2)];
      expect(await Promise.all(calls)).toEqual(['added', true, result]);
      expect((await queue.take()).value).toBe(value);
    },
  );

  it('shares one rate limit among handles', async () => {
    const open = prepare({ rateLimit: { limit: 3, interval: AGES } });
    const [one, other] = [open(), open()];
    await one.pushAll([...'abcde'].map((key) => ({ key, value: 1 })));
    expect(await one.takeBatch(2)).toHaveLength(2);
    expect(await other.takeBatch(5)).toHaveLength(1);
  });

  it('keeps a lease through a stall of its own process, if no one else took it', async () => {
    const queue = prepare()({ leaseTimeout: 400 });
    await queue.push('a', 1);
    const lease = await queue.take();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 450);
    const ending = lease.ack();
    await expect(queue.take({ timeout: 0 })).rejects.toMatchObject(timedOut);
    expect(await ending).toBe(true);
  });

  it('refuses bad options, naming them', () => {
    const open = prepare();
    expect(() => open({ name: '' })).toThrow(/name must be a string of 1 to 256 characters/);
    expect(() => open({ name: undefined })).toThrow(/name must be .*, got undefined/);
    expect(() => open({ leaseTimeout: 0 })).toThrow(/leaseTimeout must be .*, got 0/);
    expect(() => open({ codec: JSON })).toThrow(/codec must be an object with encode and decode/);
    expect(() => open({ maxValueSize: 2 ** 27 })).toThrow(/maxValueSize must be from 1 to/);
  });
}
