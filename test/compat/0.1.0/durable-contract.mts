import assert from 'node:assert/strict';
import { deserialize, serialize } from 'node:v8';
import type { RedisWorkQueue } from '@keyq/redis';
import {
  type Codec,
  DecodeError,
  type DurableLease,
  type DurableOptions,
  LeaseLostError,
  type SqliteWorkQueue,
} from '@keyq/sqlite';
import { checkBackend } from './backend-contract.mjs';
import { CLOSED, check, HOUR, has, is, patient, TIMED_OUT } from './check.mjs';

/** Uses what the two durable queues share. Handles from `open` must share one store. */
export async function checkDurable(
  name: string,
  open: <V>(options: DurableOptions<V>) => SqliteWorkQueue<V> | RedisWorkQueue<V>,
): Promise<void> {
  let queues = 0;
  await checkBackend(name, (policy) =>
    open({ ...policy, name: `queue ${queues++}`, leaseTimeout: HOUR }),
  );

  await check(`${name} answers with promises`, async () => {
    await using queue = open<number>({ name: 'promises', retry: { attempts: 1 } });
    const resolves = async <T,>(promise: Promise<T>, expected: NoInfer<T>): Promise<void> => {
      assert.ok(promise instanceof Promise);
      is<T>(await promise, expected);
    };
    has(queue, { name: 'promises', isClosed: false });
    queue.watchWaits(() => assert.fail('No longer watching'))();
    await resolves(queue.push('a', 1, { priority: 1 }), 'added');
    await resolves(queue.pushAll([{ key: 'b', value: 2 }]), ['added']);
    await resolves(queue.put('c', 3, patient), 'added');
    await resolves(queue.has('a'), true);
    const a: DurableLease<number> = await queue.take(patient);
    const [b, c] = await queue.takeBatch(2, patient);
    await resolves(a.ack(), true);
    await resolves(b!.fail(new Error('Jammed')), true);
    await resolves(c!.release(), true);
    await queue.counts().then((counts) => has(counts, { waiting: 1, failed: 1 }));
    await queue.failed(1).then(([entry]) => has(entry, { key: 'b', value: 2 }));
    await resolves(queue.retryFailed(), 1);
    await resolves(queue.clearFailed(), 0);
    await resolves(queue.delete('c'), true);
    await resolves(queue.clear(), 1);
    await resolves(queue.idle(patient), undefined);
    is(queue.stats.taken, 3);
  });

  await check(`${name} outlives a handle, and its leases`, async () => {
    const first = open<{ n: number }>({ name: 'kept', leaseTimeout: HOUR });
    await first.push('a', { n: 1 });
    const lost = await first.take();
    await first[Symbol.asyncDispose]();
    assert.ok(lost.signal.aborted);
    await assert.rejects(first.counts(), CLOSED);

    const second = open<{ n: number }>({ name: 'kept', leaseTimeout: HOUR });
    const lease = await second.take();
    has(lease, { key: 'a', value: { n: 1 } });
    await lease.ack();
    await second.close().then(() => is(second.isClosed, true));
    has(new LeaseLostError('Lost'), { name: 'LeaseLostError', code: 'ERR_KEYQ_LEASE_LOST' });
  });

  await check(`${name} stores text and bytes through a codec`, async () => {
    const text: Codec<bigint> = { encode: (n: bigint) => `${n}`, decode: (s: string) => BigInt(s) };
    await using numbers = open({ name: 'text', codec: text, maxValueSize: 100 });
    await assert.rejects(async () => numbers.push('a', 10n ** 200n), RangeError);
    await numbers.push('a', 2n ** 64n);
    is((await numbers.take()).value, 2n ** 64n);

    const bytes: Codec<Set<string>> = {
      encode: (set: Set<string>): Uint8Array => serialize(set),
      decode: (encoded: Uint8Array) => deserialize(encoded),
    };
    await using sets = open({ name: 'bytes', codec: bytes });
    await sets.push('a', new Set(['x']));
    is((await sets.take()).value, new Set(['x']));
  });

  await check(`${name} fails a value that it cannot decode`, async () => {
    const codec: Codec<string> = {
      encode: (value: string) => value,
      decode: (encoded: string) => (encoded === 'bad' ? assert.fail('Unreadable') : encoded),
    };
    await using writer = open<string>({ name: 'bad', codec: { encode: String, decode: String } });
    await using reader = open({ name: 'bad', codec });
    await writer.push('a', 'bad');
    await writer.push('b', 'good');
    is((await reader.take()).value, 'good');
    await assert.rejects(reader.take({ timeout: 0 }), TIMED_OUT);
    const [entry] = await reader.failed();
    has(entry, { key: 'a', value: undefined });
    assert.ok(entry?.error instanceof DecodeError);
    has(new DecodeError('why'), { name: 'DecodeError', code: 'ERR_KEYQ_DECODE', cause: 'why' });
  });
}
