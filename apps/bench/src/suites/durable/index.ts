import { withRedis } from '../../redis-servers.ts';
import type { Bench, Row, Suite } from '../../suite.ts';
import { inTemporaryFolder } from '../../temporary-folder.ts';
import { hotKeyRates } from './hot-key.ts';
import { bullmq, keyq, type Opener, type Place, plainjob } from './systems.ts';
import { bulkPush, latency, processing, singlePush, takeCosts, type Workload } from './trials.ts';

interface Race extends Row {
  /** How many times as fast as each peer keyq must be. A peer that is left out is only shown. */
  readonly targets: Record<string, number>;
}

interface Backend {
  readonly name: string;
  readonly settings: string;
  readonly races: Race[];
  readonly systems: Record<string, Opener>;
}

function race(
  name: string,
  workload: Workload,
  systems: Record<string, Opener>,
  targets: Race['targets'] = {},
): Race {
  const entries = Object.entries(systems).map(([system, open]) => [system, workload(open)]);
  return { name, contenders: Object.fromEntries(entries), targets };
}

const onRedis = { keyq: keyq('redis'), BullMQ: bullmq };
const onSqlite = { keyq: keyq('sqlite'), plainjob: plainjob('add') };

const BACKENDS: Record<'redis' | 'sqlite', Backend> = {
  redis: {
    name: 'Redis',
    settings: 'one server, with the append-only file synced each second',
    systems: onRedis,
    races: [
      race('Redis, bulk push', bulkPush, onRedis, { BullMQ: 5 }),
      race('Redis, processing', processing, onRedis, { BullMQ: 6 }),
      race('Redis, single awaited pushes', singlePush, onRedis, { BullMQ: 1 }),
    ],
  },
  sqlite: {
    name: 'SQLite',
    settings: 'WAL, `synchronous = NORMAL`',
    systems: onSqlite,
    races: [
      race(
        'SQLite, bulk push',
        bulkPush,
        {
          keyq: onSqlite.keyq,
          'plainjob `add`': plainjob('add'),
          'plainjob `addMany`': plainjob('addMany'),
        },
        { 'plainjob `add`': 3, 'plainjob `addMany`': 3 },
      ),
      race('SQLite, processing', processing, onSqlite, { plainjob: 3 }),
      race('SQLite, single awaited pushes', singlePush, onSqlite, { plainjob: 0.8 }),
    ],
  },
};

type Context = Place & { backend: keyof typeof BACKENDS; system: string };

async function reportRaces(bench: Bench, backend: Backend, place: Place): Promise<void> {
  const rows = [];
  for (const each of backend.races.filter(({ name }) => bench.wants(name))) {
    const { keyq: ours, ...peers } = await bench.compare(each, place);
    for (const [peer, theirs] of Object.entries(peers)) {
      const [measured, atLeast] = [theirs / ours!, each.targets[peer]];
      rows.push([each.name, 1e9 / ours!, peer, 1e9 / theirs, measured]);
      if (atLeast)
        bench.target({ name: `${each.name} against ${peer}`, measured, unit: '×', atLeast });
    }
  }
  const title = `${backend.name} (${backend.settings}), in jobs a second:`;
  if (rows.length > 0) bench.table(title, ['workload', 'keyq', 'peer', 'its rate', 'ratio'], rows);
}

async function reportBackend(bench: Bench, id: Context['backend'], place: Place): Promise<void> {
  const backend = BACKENDS[id];
  const context = { ...place, backend: id };
  await reportRaces(bench, backend, place);
  if (bench.wants(`${backend.name}, latency`)) {
    const rows = [];
    for (const system of Object.keys(backend.systems)) {
      rows.push([system, ...(await bench.probe<number[]>('latency', { ...context, system }))]);
    }
    bench.table(`${backend.name}, from push to handler, in ms:`, ['library', 'p50', 'p99'], rows);
    if (id === 'sqlite') bench.note("plainjob's idle workers poll, by default once a second.");
  }
  if (bench.wants(`${backend.name}, depth`)) {
    const [shallow, deep] = await bench.probe<[number, number]>('takeCosts', context);
    const header = ['100,000 waiting', 'a million waiting'];
    bench.table(`${backend.name}, in µs per entry taken:`, header, [[shallow, deep]]);
    const name = `${backend.name}, a take with a million keys waiting against 100,000`;
    bench.target({ name, measured: deep / shallow, unit: '×', atMost: 2 });
  }
}

async function reportRedis(bench: Bench, place: Place): Promise<void> {
  await reportBackend(bench, 'redis', place);
  if (!bench.wants('Redis, hot key')) return;
  const [plain, merging] = await hotKeyRates(place.url);
  const title = 'Redis, four processes that await each push into one key, in pushes a second:';
  bench.table(title, ['without `merge`', 'with `merge`'], [[plain, merging]]);
  const name = 'Redis, a hot key with `merge` against one without';
  bench.target({ name, measured: merging / plain, unit: '×', atLeast: 0.5 });
}

const PERSISTENCE = {
  appendonly: 'yes',
  appendfsync: 'everysec',
  'auto-aof-rewrite-percentage': 0,
};

export default {
  rows: Object.values(BACKENDS).flatMap(({ races }) => races),
  probes: {
    latency: (context: Context) =>
      latency(BACKENDS[context.backend].systems[context.system]!, context),
    takeCosts: (context: Context) => takeCosts(context.backend, context),
  },
  report: (bench) =>
    inTemporaryFolder(async (folder) => {
      await withRedis(
        bench,
        ({ startRedis }) => startRedis(PERSISTENCE),
        ({ url }) => reportRedis(bench, { url, folder }),
      );
      await reportBackend(bench, 'sqlite', { url: '', folder });
    }),
} satisfies Suite;
