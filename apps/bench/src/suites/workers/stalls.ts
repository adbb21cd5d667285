import { type Clock, type EntryState, WorkQueue } from '@keyq/workers';

const COUNT = 1_000_000;

export interface Stall {
  readonly state: string;
  readonly call: string;
  readonly ms: number;
  /** Does the call return or change every entry? */
  readonly isWhole: boolean;
}

/** How long each call holds the event loop. `'due'` entries were delayed, and fell due together. */
export function stalls(state: EntryState | 'due'): Stall[] {
  let now = 0;
  const clock: Clock = { now: () => now, setTimer: () => () => {} };
  const queue = new WorkQueue<number, number>({ clock, retry: { attempts: 1 } });
  const error = new Error('The job failed');
  for (let key = 0; key < COUNT; key++) {
    const isLater = state === 'delayed' || state === 'due';
    queue.push(key, key, { delay: isLater ? 1 + ((key * 7919) % 60_000) : 0 });
    if (state === 'failed') queue.tryTake()!.fail(error);
  }
  if (state === 'due') now = 60_000;

  const longest = new Map<string, Stall>();
  const time = <T>(call: string, run: () => T, isWhole = false): T => {
    const start = performance.now();
    const result = run();
    const ms = Math.max(performance.now() - start, longest.get(call)?.ms ?? 0);
    longest.set(call, { state, call, ms, isWhole });
    return result;
  };
  globalThis.gc!();
  time('push', () => queue.push(-1, 0));
  time('push, with a higher priority', () => queue.push(COUNT - 1, 0, { priority: 1 }));
  for (let i = 0; i < 3; i++) time('take and ack', () => queue.tryTake()?.ack());
  time('counts', () => queue.counts());
  time('cancel', () => queue.cancel(COUNT / 2));
  time('retryFailed, one key', () => queue.retryFailed({ key: COUNT / 4 }));
  let listed = 0;
  let after: string | undefined;
  do {
    const options = { state: state === 'due' ? 'waiting' : state, limit: 1000, after } as const;
    const page = time('entries, 1,000 a page', () => queue.entries(options));
    listed += page.entries.length;
    after = page.next;
  } while (after !== undefined);
  if (listed < COUNT - 10) throw new Error(`Only ${listed} ${state} entries were listed`);
  if (state === 'failed') time('retryFailed', () => queue.retryFailed(), true);
  if (state === 'delayed') time('shutdown', () => queue.shutdown(), true);
  else time('clear', () => queue.clear(), true);
  return [...longest.values()];
}
