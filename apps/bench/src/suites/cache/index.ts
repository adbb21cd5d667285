import { Cache } from '@keyq/cache';
import { LRUCache } from 'lru-cache';
import { fold } from '../../statistics.ts';
import type { Bench, Suite, Trial } from '../../suite.ts';
import { CAPACITY, idsOf, REQUESTS, TRACES, type TraceName } from './traces.ts';

type Key = string | number;

interface Subject {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

type Create = (ttl?: number) => Subject;

const keyq: Create = (ttl) => new Cache<Key, number>({ capacity: CAPACITY, ttl });
const lru: Create = (ttl) => new LRUCache<Key, number>({ max: CAPACITY, ...(ttl && { ttl }) });

/** Gets each key, and sets it on a miss. The checksum does not depend on what was a hit. */
function replay(cache: Subject, keys: Key[], ids: number[]): { hits: number; sum: number } {
  let hits = 0;
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const value = cache.get(keys[i]!);
    if (value === undefined) cache.set(keys[i]!, ids[i]!);
    else hits++;
    sum = fold(sum, value ?? ids[i]!);
  }
  return { hits, sum };
}

const HEADLINE: TraceName = 'skewed, with scans';

function row(trace: TraceName, kind: 'string' | 'integer', ttl?: number) {
  const trial = (create: Create) => (): Trial => {
    const ids = idsOf(trace);
    const texts = (): Key[] => JSON.parse(JSON.stringify(ids.map((id) => id.toString(36))));
    const keys = kind === 'string' ? texts() : ids;
    return {
      operations: REQUESTS,
      prepare() {
        const cache = create(ttl);
        return () => replay(cache, keys, ids).sum;
      },
    };
  };
  return {
    name: `${trace}; ${kind} keys${ttl ? '; with a ttl' : ''}`,
    judged: trace === HEADLINE && !ttl,
    contenders: { keyq: trial(keyq), 'lru-cache': trial(lru) },
  };
}

const traces = Object.keys(TRACES) as TraceName[];
const rows = [
  row(HEADLINE, 'integer'),
  ...traces.map((trace) => row(trace, 'string')),
  row(HEADLINE, 'string', 3_600_000),
  row('skewed, and all fits', 'string', 3_600_000),
];

function reportHitRates(bench: Bench): void {
  const table = traces.map((trace) => {
    const ids = idsOf(trace);
    const rate = (create: Create): number => (100 * replay(create(), ids, ids).hits) / REQUESTS;
    const [ours, theirs] = [rate(keyq), rate(lru)];
    if (trace === HEADLINE) {
      const name = `Hit rate against lru-cache's: ${trace}`;
      bench.target({ name, measured: ours / theirs, unit: '×', atLeast: 1.01 });
    }
    return [trace, ours, theirs, ours / theirs];
  });
  bench.table('Hits, in % of requests:', ['workload', 'keyq', 'lru-cache', '× lru-cache'], table);
}

async function reportSpeed(bench: Bench): Promise<void> {
  const table: (string | number)[][] = [];
  for (const each of rows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(each);
    const measured = times['lru-cache']! / times.keyq!;
    table.push([each.name, times.keyq!, times['lru-cache']!, measured]);
    const name = `Speed against lru-cache: ${each.name}`;
    if (each.judged) bench.target({ name, measured, unit: '×', atLeast: 0.8 });
  }
  const header = ['workload', 'keyq', 'lru-cache', '× lru-cache'];
  bench.table('A `get`, and on a miss a `set`, in ns per request:', header, table);
}

const suite: Suite = {
  rows,
  async report(bench) {
    if (bench.wants('hit rates')) reportHitRates(bench);
    await reportSpeed(bench);
  },
};

export default suite;
