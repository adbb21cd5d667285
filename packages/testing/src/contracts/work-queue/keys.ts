import { expect, it } from 'vitest';
import { AGES, concat, prepare, type WorkQueueHarness } from './harness.ts';

export function keyContract(harness: WorkQueueHarness): void {
  const inOrder = (runs: string[]): string[] => (harness.ordered ? runs : runs.toSorted());

  it("keeps a key's place when its value is replaced", async () => {
    const { queue, runAll, expectCounts } = await prepare(harness);
    expect(await queue.push('a', 1)).toBe('added');
    expect(await queue.push('b', 1)).toBe('added');
    expect(await queue.push('a', 2)).toBe('replaced');
    await expectCounts({ waiting: 2 });
    expect(inOrder(await runAll())).toEqual(['a=2', 'b=1']);
  });

  it('merges in the order of the calls, awaited or not', async () => {
    const { queue, runAll } = await prepare(harness, { merge: concat });
    const results = await Promise.all([1, 2, 3].map((value) => queue.push('a', value)));
    expect(results).toEqual(['added', 'merged', 'merged']);
    const items = [...'bab'].map((key, i) => ({ key, value: i + 4 }));
    expect(await queue.pushAll(items.values())).toEqual(['added', 'merged', 'merged']);
    expect(await queue.pushAll([])).toEqual([]);
    expect(inOrder(await runAll())).toEqual(['a=1235', 'b=46']);
  });

  it('changes nothing for a duplicate, with keep: first', async () => {
    const { queue, runAll, expectCounts } = await prepare(harness, { keep: 'first' });
    await queue.push('a', 1);
    await queue.push('b', 1, { delay: AGES });
    expect(await queue.push('a', 2)).toBe('duplicate');
    expect(await queue.push('b', 2)).toBe('duplicate');
    expect(await runAll()).toEqual(['a=1']);
    await expectCounts({ delayed: 1 });
  });

  it('never conflates jobs without a key', async () => {
    const { queue, take, runAll, expectCounts } = await prepare(harness, { merge: concat });
    expect(await queue.push(undefined, 1)).toBe('added');
    const lease = await take();
    expect(lease.key).toBeUndefined();
    expect(await queue.pushAll([{ value: 2 }, { value: 2 }])).toEqual(['added', 'added']);
    await expectCounts({ waiting: 2, active: 1 });
    await lease.release();
    expect((await runAll()).sort()).toEqual(['undefined=1', 'undefined=2', 'undefined=2']);
  });

  it('carries any JSON value, under keys that only look special', async () => {
    const { queue, take } = await prepare(harness);
    const keys = ['__proto__', 'constructor', '', '1', '01', 'undefined', 'a:b', '{a}'];
    const values = [0, '', false, null, [], {}, { a: [1.5, 'é😀'] }, 2 ** 53 - 1];
    await queue.pushAll(keys.map((key, i) => ({ key, value: values[i] })));
    const seen = new Map();
    for (const _ of keys) await take().then(({ key, value }) => seen.set(key, value));
    expect(seen).toEqual(new Map(keys.map((key, i) => [key, values[i]])));
  });

  it('runs a key once more, afterwards, for three pushes during its run', async () => {
    const { queue, take, runAll, expectCounts } = await prepare(harness, { merge: concat });
    await queue.push('a', 0);
    const lease = await take();
    const results = [await queue.push('a', 1), await queue.push('a', 2), await queue.push('a', 3)];
    expect(results).toEqual(['added', 'merged', 'merged']);
    await expectCounts({ active: 1 });
    expect([lease.key, lease.value, lease.attempt]).toEqual(['a', 0, 1]);
    await queue.push('A', 1);
    expect(await lease.ack()).toBe(true);
    expect(inOrder(await runAll())).toEqual(['A=1', 'a=123']);
    await expectCounts({});
  });

  it('gives a running key to no one else, and holds up no other key', async () => {
    const { queue, take, eventually, expectPending } = await prepare(harness);
    await queue.push('slow', 1);
    const slow = await take();
    await queue.push('slow', 2);
    await queue.push('other', 1);
    expect((await take()).key).toBe('other');
    const next = queue.take();
    await expectPending(next);
    await slow.ack();
    expect((await eventually(next)).value).toBe(2);
  });

  it.each(['ack', 'fail', 'release'] as const)('lets a lease end once, by %s', async (ending) => {
    const { queue, take, expectCounts } = await prepare(harness);
    await queue.push('a', 1);
    const first = await take();
    await queue.push('a', 2);
    expect(await first[ending]()).toBe(true);
    const again = async (): Promise<boolean[]> => [
      await first.ack(),
      await first.fail(),
      await first.release(),
    ];
    expect(await again()).toEqual([false, false, false]);
    await expectCounts({ waiting: 1 });
    const second = await take();
    expect(second.value).toBe(2);
    expect(await again()).toEqual([false, false, false]);
    await expectCounts({ active: 1 });
    expect([first.signal.aborted, second.signal.aborted]).toEqual([false, false]);
    expect(await Promise.all([second.ack(), second.release()])).toEqual([true, false]);
    await expectCounts({});
  });

  it('drops a push during the run, with whileActive: ignore', async () => {
    const { queue, take, expectCounts } = await prepare(harness, { whileActive: 'ignore' });
    await queue.push('a', 1);
    expect(await queue.push('a', 2)).toBe('replaced');
    const lease = await take();
    expect(await queue.push('a', 3)).toBe('duplicate');
    await lease.ack();
    await expectCounts({});
  });

  it('adds a key afresh once it is done, deleted, cleared or out of attempts', async () => {
    const { queue, take } = await prepare(harness, { merge: concat, retry: { attempts: 1 } });
    const endings = [
      async () => (await take()).ack(),
      () => queue.delete('a'),
      () => queue.clear(),
      async () => (await take()).fail(),
    ];
    for (const end of endings) {
      expect(await queue.push('a', 'old')).toBe('added');
      expect(await queue.has('a')).toBe(true);
      await end();
      expect(await queue.has('a')).toBe(false);
    }
    expect(await queue.push('a', 'new')).toBe('added');
    const lease = await take();
    expect([lease.value, lease.attempt, await queue.has('a')]).toEqual(['new', 1, true]);
  });

  it('deletes what is queued for a key, and leaves its lease alone', async () => {
    const { queue, take, expectCounts } = await prepare(harness);
    expect(await queue.delete('a')).toBe(false);
    await queue.push('a', 1);
    const lease = await take();
    expect(await queue.delete('a')).toBe(false);
    await queue.push('a', 2);
    expect(await queue.delete('a')).toBe(true);
    await expectCounts({ active: 1 });
    expect(await lease.ack()).toBe(true);
    await expectCounts({});
  });

  it('clears every queued value, and leaves leases and failed entries alone', async () => {
    const { queue, take, expectCounts } = await prepare(harness, { retry: { attempts: 1 } });
    await queue.push('failed', 1);
    await (await take()).fail();
    await queue.push('active', 1);
    const lease = await take();
    await queue.pushAll([
      { key: 'active', value: 2 },
      { key: 'waiting', value: 1 },
      { key: 'delayed', value: 1, delay: AGES },
      { value: 1 },
    ]);
    expect(await queue.clear()).toBe(4);
    await expectCounts({ active: 1, failed: 1 });
    expect([await queue.has('active'), await queue.has('delayed')]).toEqual([true, false]);
    expect(await lease.ack()).toBe(true);
    await expectCounts({ failed: 1 });
  });

  it('refuses bad arguments, naming them, and queues nothing', async () => {
    const { queue, expectCounts } = await prepare(harness);
    const cases: [() => unknown, RegExp][] = [
      [() => queue.push('a', 1, { delay: NaN }), /delay must be .*, got NaN/],
      [() => queue.push('a', 1, { priority: Number.NaN }), /priority must be .*, got NaN/],
      [() => queue.put('a', 1, { delay: Infinity }), /delay must be .*, got Infinity/],
      [() => queue.pushAll([{ value: 1 }, { value: 2, delay: Infinity }]), /delay must be/],
      [() => queue.takeBatch(0), /max must be .*, got 0/],
      [() => queue.take({ timeout: -1 }), /timeout must be .*, got -1/],
      [() => harness.create({ capacity: 0 }), /capacity must be .*, got 0/],
    ];
    for (const [call, message] of cases) await expect(async () => call()).rejects.toThrow(message);
    await expectCounts({});
  });

  it('counts what this handle has done', async () => {
    const { queue, take } = await prepare(harness);
    await queue.pushAll([...'aab'].map((key) => ({ key, value: 1 })));
    await (await take()).fail();
    const expected = { pushed: 3, added: 2, conflated: 1, rejected: 0, taken: 1, retried: 1 };
    expect(queue.stats).toEqual(expected);
  });

  it('hands each update to exactly one of many takers', async () => {
    const { queue, eventually } = await prepare(harness, { merge: concat });
    const seen = new Map([...'abcde'].map((key) => [key, '']));
    const running = new Set<string>();
    const stop = new AbortController();
    const work = async (): Promise<never> => {
      for (;;) {
        const lease = await queue.take({ signal: stop.signal });
        expect(running.has(lease.key)).toBe(false);
        running.add(lease.key);
        await queue.counts();
        seen.set(lease.key, `${seen.get(lease.key)}${lease.value}`);
        running.delete(lease.key);
        await lease.ack();
      }
    };
    const workers = [1, 2, 3, 4].map(() => work().catch((error: unknown) => error));
    const letters = 'abcdefghijklmnopqrst';
    for (const letter of letters) for (const key of seen.keys()) await queue.push(key, letter);
    await eventually(queue.idle());
    stop.abort('stopped');
    expect(await Promise.all(workers)).toEqual(Array(4).fill('stopped'));
    expect([...seen.values()]).toEqual(Array(5).fill(letters));
  });
}
