import type { EntryInfo, EntryState, Lease } from '@keyq/work-queue';
import { expect } from 'vitest';
import { AGES, type Backend, type Prepared, prepare, type WorkQueueHarness } from './harness.ts';

type FullLease = Lease<string, unknown> & Required<Pick<Lease<string, unknown>, 'repeat'>>;

/** A backoff that never ends within a test. */
export const SLOW = { minDelay: AGES, maxDelay: AGES, jitter: 0 };

export interface Controlled extends Prepared {
  readonly queue: Backend & Required<Pick<Backend, 'cancel' | 'entries'>>;
  take(): Promise<FullLease>;
  /** Pushes into a queue in which nothing waits, and takes that entry. */
  start(key: string | undefined, value: unknown, priority?: number): Promise<FullLease>;
  /** Takes a lease, which must have this value and attempt. */
  expectRun(value: unknown, attempt: number): Promise<FullLease>;
  /** The entries of every page. */
  list(state: EntryState, limit?: number): Promise<EntryInfo<string, unknown>[]>;
  /** The one delayed entry must have been given this delay, at most a minute ago. */
  expectDueIn(delay: number): Promise<void>;
  /** Each failed entry as `key=value`, oldest first. */
  failures(): Promise<string[]>;
}

export async function prepareControl(
  harness: WorkQueueHarness,
  options?: Record<string, unknown>,
): Promise<Controlled> {
  const prepared = await prepare(harness, options);
  const queue = prepared.queue as Controlled['queue'];
  const take = prepared.take as Controlled['take'];
  const list: Controlled['list'] = async (state, limit) => {
    const entries = [];
    let after: string | undefined;
    do {
      const page = await queue.entries({ state, limit, after });
      expect(page.entries.length).toBeLessThanOrEqual(limit ?? 100);
      entries.push(...page.entries);
      after = page.next;
    } while (after !== undefined);
    return entries;
  };
  return {
    ...prepared,
    queue,
    take,
    list,
    async start(key, value, priority) {
      await queue.push(key, value, { priority, delay: 0 });
      return take();
    },
    async expectRun(value, attempt) {
      const lease = await take();
      expect([lease.value, lease.attempt]).toEqual([value, attempt]);
      return lease;
    },
    async expectDueIn(delay) {
      const entries = await list('delayed');
      expect(entries).toHaveLength(1);
      expect(entries[0]!.dueIn).toBeLessThanOrEqual(delay + prepared.time.early);
      expect(entries[0]!.dueIn).toBeGreaterThan(delay - 60_000);
    },
    failures: async () => (await queue.failed()).map(({ key, value }) => `${key}=${value}`),
  };
}
