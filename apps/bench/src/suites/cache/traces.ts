import { seededRandom, skewedRanks } from '../../statistics.ts';

export const CAPACITY = 10_000;
export const REQUESTS = 500_000;

const POPULAR = 10 * CAPACITY;

/** Gives the id that request `i` asks for. Called with each `i` in turn. */
type Trace = (i: number) => number;

/** After every 30,000 skewed requests come 20,000 that scan keys which are never seen again. */
function withScans(readsPerKey: number): Trace {
  const rank = skewedRanks(POPULAR, 1);
  return (i) => (i % 50_000 < 30_000 ? rank() : POPULAR + Math.floor(i / readsPerKey));
}

export const TRACES = {
  'skewed, with scans': () => withScans(1),
  skewed: () => skewedRanks(POPULAR, 1),
  'skewed, and all fits': () => skewedRanks(CAPACITY, 1),
  'scans that read each key twice': () => withScans(2),
  // Recency is all that matters here, which is the best case for LRU.
  'a sliding window': (): Trace => {
    const random = seededRandom(1);
    return (i) => Math.floor(i / 4 + random() * CAPACITY * 0.8);
  },
  'a working set that is replaced': (): Trace => {
    const random = seededRandom(1);
    return (i) => Math.floor(i / 25_000) * CAPACITY + Math.floor(random() * CAPACITY * 0.9);
  },
} satisfies Record<string, () => Trace>;

export type TraceName = keyof typeof TRACES;

/** Distinct for distinct ids, and not in sequence. */
export function idsOf(name: TraceName): number[] {
  const trace: Trace = TRACES[name]();
  return Array.from({ length: REQUESTS }, (_, i) => Math.imul(trace(i), 0x2545_f491) & 0x3fff_ffff);
}
