import { Broadcast } from '@keyq/conflating-queue';
import { liveBytes } from '../../heap.ts';

const KEYS = 1_000_000;
const BATCH = 1000;

export interface MillionResult {
  /** Beyond the states and keys themselves. */
  readonly broadcastBytesPerKey: number;
  readonly viewBytesPerKey: number;
  /** In milliseconds. */
  readonly longestCall: number;
}

/** A view of a million keys is read in batches as they change: its snapshot, then an update of each. */
export async function millionKeys(): Promise<MillionResult> {
  const states = Array.from({ length: KEYS }, (_, id) => ({ key: `key ${id}` }));
  const empty = await liveBytes();
  const hub = new Broadcast({ key: (state: { key: string }) => state.key });
  for (const state of states) hub.push(state);
  const full = await liveBytes();
  const view = hub.watch();
  let longestCall = 0;
  const readAll = (): void => {
    for (let taken = BATCH, i = 0; taken === BATCH; i++) {
      hub.push(states[(i * 7919) % KEYS]!);
      const start = performance.now();
      taken = view.drain(BATCH).length;
      longestCall = Math.max(longestCall, performance.now() - start);
    }
  };
  readAll();
  for (let i = 0; i < KEYS; i++) hub.push(states[(i * 7919) % KEYS]!);
  readAll();
  const watched = await liveBytes();
  if (view.stats.taken < 2 * states.length) throw new Error('Changes were lost');
  return {
    broadcastBytesPerKey: (full - empty) / KEYS,
    viewBytesPerKey: (watched - full) / KEYS,
    longestCall,
  };
}
