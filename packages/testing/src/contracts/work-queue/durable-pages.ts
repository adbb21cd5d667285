import { setTimeout as sleep } from 'node:timers/promises';
import type { DurableWorkQueue } from '@keyq/durable';
import { expect, it } from 'vitest';
import type { Prepare } from './durable-harness.ts';
import { AGES, concat } from './harness.ts';

const MIB = 2 ** 20;
const ONCE = { retry: { attempts: 1 } };

const items = (count: number, value: unknown = 'x', more = {}) =>
  Array.from({ length: count }, (_, i) => ({ key: `k${i}`, value, ...more }));

async function failAll(queue: DurableWorkQueue<unknown>): Promise<void> {
  while ((await queue.counts()).waiting > 0) {
    await Promise.all((await queue.takeBatch(Infinity)).map((lease) => lease.fail('no')));
  }
}

/** No call does more than a page of work at a time: 1,000 entries, or 8 MiB. */
export function pagingContract(prepare: Prepare): void {
  it('lets other calls through between the pages of retryFailed, and keeps their order', async () => {
    const queue = prepare(ONCE)();
    await queue.push('held', 1);
    const lease = await queue.take();
    await queue.pushAll(items(5500));
    await failAll(queue);
    const retried = queue.retryFailed();
    expect(await lease.ack()).toBe(true);
    const seen = [5500];
    while (seen.at(-1)! > 0) seen.push((await queue.counts()).failed);
    expect(await retried).toBe(5500);
    const steps = seen.slice(1).map((left, i) => seen[i]! - left);
    expect(Math.max(...steps)).toBeLessThanOrEqual(1000);
    const keys = [];
    while (keys.length < 5500) keys.push(...(await queue.takeBatch(1000)).map(({ key }) => key));
    expect(keys).toEqual(items(5500).map(({ key }) => key));
  });

  it("merges a key's failures in order, though they are in different pages", async () => {
    const queue = prepare({ ...ONCE, merge: concat })();
    for (const batch of [items(1, 'a'), items(1200, 'b'), items(1, 'c')]) {
      await queue.pushAll(batch);
      await failAll(queue);
    }
    await queue.push('k0', 'd');
    expect(await queue.retryFailed()).toBe(1202);
    expect(await queue.take()).toMatchObject({ key: 'k0', value: 'abcd' });
  });

  it('finds one key among more failures than a page', async () => {
    const queue = prepare(ONCE)();
    await queue.pushAll(items(2500));
    await failAll(queue);
    expect(await queue.retryFailed({ key: 'k2400' })).toBe(1);
    expect(await queue.clearFailed({ key: 'k2401' })).toBe(1);
    expect((await queue.entries({ state: 'failed', limit: 5000 })).entries).toHaveLength(1000);
    expect(await queue.failed()).toHaveLength(2498);
    expect(await queue.clearFailed()).toBe(2498);
    expect(await queue.counts()).toEqual({ waiting: 1, delayed: 0, active: 0, failed: 0 });
  });

  it('comes down to a new keepFailed.max from more than a page above it', async () => {
    const open = prepare(ONCE);
    const queue = open();
    await queue.pushAll(items(2500));
    await failAll(queue);
    const kept = await open({ keepFailed: { max: 2 } }).failed();
    expect(kept.map(({ key }) => key)).toEqual(['k2498', 'k2499']);
  });

  it('keeps the order of more entries than a page that come due together', async () => {
    const queue = prepare()();
    await queue.pushAll(items(4000, 'x', { delay: 300 }));
    while ((await queue.counts()).delayed > 0) await sleep(20);
    const keys = [];
    while (keys.length < 4000) keys.push(...(await queue.takeBatch(70)).map(({ key }) => key));
    expect(keys).toEqual(items(4000).map(({ key }) => key));
  });

  it('clears more than a page, and nothing that is pushed after the call', async () => {
    const queue = prepare()();
    await queue.pushAll([...items(1500), ...items(2600, 'x', { delay: AGES }).slice(1500)]);
    expect(await Promise.all([queue.clear(), queue.push('k7', 'new')])).toEqual([2600, 'added']);
    expect((await queue.takeBatch(10)).map(({ value }) => value)).toEqual(['new']);
  });

  it('bounds every answer in bytes', async () => {
    const queue = prepare(ONCE)();
    await queue.pushAll(items(11, 'x'.repeat(MIB - 2)));
    const sizes = async (state: 'waiting' | 'active' | 'failed'): Promise<number[]> => {
      const first = await queue.entries({ state });
      const second = await queue.entries({ state, after: first.next });
      return [first.entries.length, second.entries.length];
    };
    expect(await sizes('waiting')).toEqual([8, 3]);
    const batches = [await queue.takeBatch(1000), await queue.takeBatch(1000)];
    expect(batches.map(({ length }) => length)).toEqual([8, 3]);
    expect(await sizes('active')).toEqual([8, 3]);
    await Promise.all(batches.flat().map((lease) => lease.fail('no')));
    expect(await sizes('failed')).toEqual([8, 3]);
    expect(await queue.retryFailed()).toBe(11);
  });
}
