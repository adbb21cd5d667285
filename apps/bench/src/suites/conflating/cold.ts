import { consume } from '../../consume.ts';
import type { KeyKind } from '../../feeds.ts';
import { percentile } from '../../statistics.ts';
import type { Bench } from '../../suite.ts';
import { DELETING_PEERS, QUEUES, type QueueClass, type QueueName } from './rows.ts';
import { SKEWED, sourceOf } from './workloads.ts';

const KINDS: KeyKind[] = ['symbol, reused', 'topic, parsed', 'integer'];
const PUSHES = 1_000_000;

interface ColdResult {
  readonly nanoseconds: number;
  readonly checksum: number;
}

/** Times the first million pushes of this process. Parsing is done first, so as to give V8 no pause. */
export function firstMillion({ name, kind }: { name: QueueName; kind: KeyKind }): ColdResult {
  const { feed, key } = sourceOf(kind, SKEWED);
  const rounds = Array.from({ length: PUSHES / SKEWED.updates }, feed);
  const Queue: QueueClass = QUEUES[name];
  globalThis.gc!();
  const start = performance.now();
  const queue = new Queue({ key });
  let checksum = 0;
  for (const items of rounds) checksum += consume([{ queue, items }], SKEWED, 'shift');
  return { nanoseconds: ((performance.now() - start) * 1e6) / PUSHES, checksum };
}

/** Reports each queue's median over several processes, and returns our lead on the deleting peers. */
export async function reportCold(bench: Bench): Promise<number[]> {
  const names = ['keyq', 'slots', ...DELETING_PEERS] as const;
  const table: (string | number)[][] = [];
  const leads: number[] = [];
  for (const kind of KINDS) {
    const results: ColdResult[][] = names.map(() => []);
    for (let run = 0; run < (bench.brief ? 3 : 7); run++) {
      for (const [i, name] of names.entries()) {
        results[i]!.push(await bench.probe('firstMillion', { name, kind }));
      }
    }
    if (new Set(results.flat().map(({ checksum }) => checksum)).size > 1) {
      throw new Error(`Cannot time the first pushes of "${kind}": the queues' results differ`);
    }
    const times = results.map((runs) =>
      percentile(
        runs.map(({ nanoseconds }) => nanoseconds),
        0.5,
      ),
    );
    const [ours, slots, ...deleting] = times as [number, number, ...number[]];
    const lead = Math.min(...deleting) / ours;
    leads.push(lead);
    table.push([kind, ...times, slots / ours, lead]);
  }
  const title = "Cold: a new process's first million pushes, taken by `shift`, in ns per push:";
  bench.table(title, ['keys', ...names, '× slots', '× deleting'], table);
  return leads;
}
