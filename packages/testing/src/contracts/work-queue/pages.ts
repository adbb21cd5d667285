import { type EntryState, PermanentError } from '@keyq/work-queue';
import { expect, it } from 'vitest';
import { AGES, TICK, type WorkQueueHarness } from './harness.ts';
import { type Controlled, prepareControl, SLOW } from './run-control-harness.ts';

const STATES: EntryState[] = ['waiting', 'delayed', 'active', 'failed'];

const keysOf = (entries: { key: string }[]): string[] => entries.map(({ key }) => key);

/** Puts `count` keys into one state, and returns them. */
async function fill({ queue, take }: Controlled, state: EntryState, count: number) {
  const delay = state === 'delayed' ? AGES : 0;
  const items = Array.from({ length: count }, (_, value) => ({ key: `k${value}`, value, delay }));
  await queue.pushAll(items);
  if (state === 'waiting' || state === 'delayed') return keysOf(items);
  const keys = [];
  while (keys.length < count) {
    const lease = await take();
    keys.push(lease.key);
    if (state === 'failed') await lease.fail(new PermanentError());
  }
  return keys;
}

export function pageContract(harness: WorkQueueHarness): void {
  it('shows each entry once, in the state that counts gives it', async () => {
    const { queue, start, list, expectDueIn } = await prepareControl(harness);
    for (const state of STATES) expect(await list(state)).toEqual([]);
    await (await start('f', 1, 1)).fail(new PermanentError('bad'));
    await start('a', 2, 2);
    await queue.push('a', 'parked', { priority: 9 });
    await queue.push('w', { deep: [3] }, { priority: -0.5 });
    await queue.push('d', 4, { delay: AGES });
    const usual = { attempt: 1, dueIn: 0, error: undefined };
    expect(await Promise.all(STATES.map((state) => list(state)))).toEqual([
      [{ ...usual, key: 'w', value: { deep: [3] }, priority: -0.5 }],
      [{ ...usual, key: 'd', value: 4, priority: 0, dueIn: expect.any(Number) }],
      [{ ...usual, key: 'a', value: 2, priority: 2 }],
      [{ ...usual, key: 'f', value: 1, priority: 1, error: expect.any(Error) }],
    ]);
    await expectDueIn(AGES);
  });

  it('shows the last error of a key that is retrying, until it succeeds', async () => {
    const { queue, start, take, list } = await prepareControl(harness, { retry: SLOW });
    const error = Object.assign(new RangeError('busy'), { code: 'E429' });
    const shown = { name: 'RangeError', message: 'busy', code: 'E429', stack: error.stack };
    await (await start('a', 1)).fail(new Error('earlier'));
    await (await start('a', 1)).fail(error);
    expect(await list('delayed')).toMatchObject([{ attempt: 3, error: shown }]);
    await (await start('a', 2)).release();
    expect(await list('waiting')).toMatchObject([{ attempt: 3, error: shown }]);
    const lease = await take();
    expect(await list('active')).toMatchObject([{ attempt: 3, error: shown }]);
    await queue.push('a', 3);
    await lease.ack();
    expect(await list('waiting')).toMatchObject([{ attempt: 1, error: undefined }]);
  });

  it('shows a due entry as waiting, and plain jobs in every state', async () => {
    const { queue, time, start, list } = await prepareControl(harness);
    await (await start(undefined, 'failed')).fail(new PermanentError());
    await start(undefined, 'active');
    await queue.push(undefined, 'delayed', { delay: AGES });
    await queue.push(undefined, 'waiting', { delay: TICK });
    await time.pass(2 * TICK);
    for (const state of STATES) {
      expect(await list(state)).toMatchObject([{ key: undefined, value: state }]);
    }
  });

  it.each(STATES)('lists every %s entry once, whatever the limit', async (state) => {
    const prepared = await prepareControl(harness);
    const keys = await fill(prepared, state, 12);
    for (const limit of [1, 5, 12, 1_000_000]) {
      const listed = keysOf(await prepared.list(state, limit));
      if (state === 'failed' && harness.ordered) expect(listed).toEqual(keys);
      expect(listed.sort()).toEqual([...keys].sort());
    }
  });

  it('gives at most 100 entries a page by default', async () => {
    const prepared = await prepareControl(harness);
    await fill(prepared, 'waiting', 250);
    expect(new Set(keysOf(await prepared.list('waiting'))).size).toBe(250);
  });

  it.each(['waiting', 'delayed', 'failed'] as const)(
    'misses no %s entry when the last one of each page is removed',
    async (state) => {
      const prepared = await prepareControl(harness);
      const { queue } = prepared;
      const keys = await fill(prepared, state, 12);
      const listed = [];
      let after: string | undefined;
      do {
        const { entries, next } = await queue.entries({ state, limit: 3, after });
        listed.push(...keysOf(entries));
        for (const { key } of entries.slice(-1)) {
          expect(
            await (state === 'failed' ? queue.clearFailed({ key }) : queue.delete(key)),
          ).toBeTruthy();
        }
        after = next;
      } while (after !== undefined);
      expect(listed.sort()).toEqual(keys.sort());
    },
  );

  it.each([
    [undefined, 'options must be an object'],
    [{}, 'state must be "waiting", "delayed", "active" or "failed"'],
    [{ state: 'done' }, 'state must be'],
    [{ state: 'failed', limit: 0 }, 'limit must be a positive integer, got 0'],
    [{ state: 'failed', limit: Infinity }, 'limit must be a positive integer'],
    [{ state: 'failed', after: 3 }, 'after must be the `next` of an earlier page, got 3'],
    [{ state: 'failed', after: "'; --" }, 'after must be the `next` of an earlier page'],
  ])('refuses %j', async (options, message) => {
    const { queue } = await prepareControl(harness);
    await expect(async () => queue.entries(options as never)).rejects.toThrow(
      `Cannot list entries: ${message}`,
    );
  });
}
