import { withRedis } from '../../redis-servers.ts';
import type { Bench, Row, Suite } from '../../suite.ts';
import { keyq, type Opener } from '../durable/systems.ts';
import { bulkPush, processing, singlePush } from '../durable/trials.ts';
import type { NodeDown } from './node-down.ts';

const COUNTS = [0, 1];

function withReplicas(replicas: number): Opener {
  return (place) => keyq('redis')({ ...place, replicas });
}

const rows: Row[] = Object.entries({
  'bulk push': bulkPush,
  processing,
  'single awaited pushes': singlePush,
}).map(([name, workload]) => ({
  name,
  contenders: Object.fromEntries(COUNTS.map((n) => [`replicas: ${n}`, workload(withReplicas(n))])),
}));

async function compare(bench: Bench, url: string): Promise<void> {
  const table = [];
  for (const row of rows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row, { url, folder: '' });
    const [none = 0, one = 0] = COUNTS.map((n) => 1e9 / times[`replicas: ${n}`]!);
    table.push([row.name, none, one, one / none]);
  }
  const header = ['workload', '`replicas: 0`', '`replicas: 1`', 'ratio'];
  bench.table('A primary with one replica, in jobs a second:', header, table);
  bench.note(
    'Both are on one machine. Over a network, each batch also waits for a round trip to a replica.',
  );
}

async function reportNodeDown(bench: Bench): Promise<void> {
  const table = [];
  for (const fault of ['kill', 'freeze'].filter((each) => bench.wants(`node down: ${each}`))) {
    const { rates, lostLeases } = await bench.probe<NodeDown>('nodeDown', { fault });
    table.push([fault, ...rates, lostLeases]);
    const name = `The other partitions' rate after a Cluster node's ${fault}`;
    bench.target({ name, measured: rates[1] / rates[0], unit: '×', atLeast: 0.5 });
  }
  const header = ['fault', 'before', 'in the 4 s after', 'their lost leases'];
  bench.table('One Cluster node of three is down. Jobs a second of the other two:', header, table);
}

export default {
  rows,
  probes: {
    nodeDown: async (context: never) => (await import('./node-down.ts')).nodeDown(context),
  },
  report: (bench) =>
    withRedis(
      bench,
      ({ startRedis }) => startRedis(),
      async (primary) => {
        await withRedis(
          bench,
          ({ startReplica }) => startReplica(primary),
          () => compare(bench, primary.url),
        );
        await reportNodeDown(bench);
      },
    ),
} satisfies Suite;
