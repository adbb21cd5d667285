import assert from 'node:assert/strict';
import {
  ClosedError,
  type ResourceUpdate,
  type ScheduledEntry,
  ScheduledQueue,
  type ScheduledQueueOptions,
  updateResourceVersions,
} from '@keyq/scheduled-queue';
import { check, has, is, patient } from './check.mjs';
import { checkQueue } from './queue-contract.mjs';

await checkQueue(
  'ScheduledQueue',
  (clock) => {
    const queue = new ScheduledQueue<string, number>({ clock });
    return { queue, push: (n) => queue.push(`${n}`, n) };
  },
  (entry) => entry.value,
);

await check('ScheduledQueue keeps the newest value of each key', async () => {
  const options: ScheduledQueueOptions = { capacity: 2 };
  const queue = new ScheduledQueue<string, number>(options);
  const entry: ScheduledEntry<string, number> = { key: 'a', value: 1 };
  is(queue.pushAll([entry, ['b', 2], ['a', 3], ['c', 4]]), ['added', 'added', 'replaced', 'full']);
  is(queue.get('a'), 3);
  const putting = queue.put('c', 4, patient);
  is([queue.has('b'), queue.delete('b'), queue.has('b')], [true, true, false]);
  is(await putting, 'added');
  const dump: { capacity: number; state: string; entries: unknown[] } = JSON.parse(queue.dump());
  has(dump, { capacity: 2, state: 'open' });
  is(dump.entries.length, 2);
  has(queue.shift(), { key: 'a', value: 3 });
});

await check('ScheduledQueue aborts its signal as it closes', () => {
  const queue = new ScheduledQueue<string, number>();
  is(queue.signal.aborted, false);
  queue.close();
  assert.ok(queue.signal.reason instanceof ClosedError);
  is(queue.push('a', 1), 'closed');
});

await check('updateResourceVersions', () => {
  const versions = new Map(Object.entries({ a: 'v1', b: 'v1' }));
  const update: ResourceUpdate = {
    incremental: true,
    resources: [{ name: 'c', version: 'v2' }],
    removed: new Set(['a']),
  };
  updateResourceVersions(versions, update);
  is(Object.fromEntries(versions), { b: 'v1', c: 'v2' });
  updateResourceVersions(versions, { resources: [{ name: 'd', version: 'v3' }] });
  is(Object.fromEntries(versions), { d: 'v3' });
});
