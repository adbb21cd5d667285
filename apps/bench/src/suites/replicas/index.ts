import type { Bench, Row, Suite } from '../../suite.ts';
import { keyq, type Opener } from '../durable/systems.ts';
import { bulkPush, processing, singlePush } from '../durable/trials.ts';

/** Loaded from the source tree, since it is a test tool and has no build. */
const SERVER_MODULE = '../../../../../packages/testing/src/servers/redis-server.mjs';
type Servers = typeof import('../../../../../packages/testing/src/servers/redis-server.mjs');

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

export default {
  rows,
  async report(bench) {
    const { startRedis, startReplica }: Servers = await import(
      new URL(SERVER_MODULE, import.meta.url).href
    );
    const servers = [];
    try {
      const primary = await startRedis();
      servers.push(primary);
      servers.push(await startReplica(primary));
      await compare(bench, primary.url);
    } catch (error) {
      if (servers.length > 0 || (error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      bench.note(
        'Skipped: redis-server is not on the PATH. Install it: apt-get install redis-server',
      );
    } finally {
      for (const server of servers) await server.stop();
    }
  },
} satisfies Suite;
