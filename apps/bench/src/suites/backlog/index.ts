import { withRedis } from '../../redis-servers.ts';
import type { Bench, Suite } from '../../suite.ts';
import { inTemporaryFolder } from '../../temporary-folder.ts';
import type { Context, Findings } from './million.ts';

const COUNT = 1_000_000;

async function report(bench: Bench, name: string, context: Omit<Context, 'count'>): Promise<void> {
  const { holds, rates } = await bench.probe<Findings>('million', { ...context, count: COUNT });
  bench.table(
    `${name}, with a million entries:`,
    ['call', 'seconds', 'event loop held, ms', 'Redis held, ms', 'memory, MB'],
    holds.map((it) => [
      it.call,
      it.seconds,
      it.loopMs,
      context.url ? it.redisMs : '',
      it.megabytes,
    ]),
  );
  const held = Math.max(...holds.flatMap(({ loopMs, redisMs }) => [loopMs, redisMs]));
  const memory = Math.max(...holds.map(({ megabytes }) => megabytes));
  bench.target({ name: `${name}, the longest hold`, measured: held, unit: 'ms', atMost: 100 });
  bench.target({ name: `${name}, the most memory`, measured: memory, unit: 'MB', atMost: 200 });
  bench.table(
    `${name}, in jobs a second:`,
    ['waiting', 'just come due'],
    [[rates.usual, rates.due]],
  );
  const measured = rates.due / rates.usual;
  bench.target({
    name: `${name}, its rate while a million come due`,
    measured,
    unit: '×',
    atLeast: 1 / 3,
  });
}

export default {
  rows: [],
  probes: { million: async (context: Context) => (await import('./million.ts')).million(context) },
  async report(bench) {
    if (bench.wants('Redis')) {
      await withRedis(
        bench,
        ({ startRedis }) => startRedis(),
        ({ url }) => report(bench, 'Redis', { backend: 'redis', url, folder: '' }),
      );
    }
    if (bench.wants('SQLite')) {
      await inTemporaryFolder((folder) =>
        report(bench, 'SQLite', { backend: 'sqlite', url: '', folder }),
      );
    }
  },
} satisfies Suite;
