import { withRedis } from '../../redis-servers.ts';
import type { Bench, Suite } from '../../suite.ts';
import { MAX_LAG, type RaceResult, race, STEP } from './race.ts';
import {
  followMillion,
  type Growth,
  type LoadResult,
  publishMillion,
  shortLivedKeys,
  tenMillionUpdates,
} from './scale.ts';
import { SYSTEMS, type SystemName } from './systems.ts';

interface Server {
  readonly url: string;
  command(line: string): Promise<string>;
}

async function reportRace(bench: Bench, server: Server): Promise<void> {
  const results = new Map<string, RaceResult>();
  for (const system of Object.keys(SYSTEMS).filter((name) => bench.wants(name))) {
    results.set(system, await bench.probe<RaceResult>('race', { system, url: server.url }));
    await server.command('FLUSHALL');
  }
  bench.table(
    `One feed and four followers, each in its own process. A rate is the highest, in steps of ${STEP} times, at which 95% of updates arrive within ${MAX_LAG} ms:`,
    [
      'system',
      '5,000 skewed keys, updates/s',
      'no repeated keys, updates/s',
      'quiet feed, median µs',
      'a million updates missed, ms',
    ],
    [...results].map(([system, { rates, latency, catchUp }]) => [
      system,
      rates.skewed,
      rates.unique,
      1000 * latency,
      catchUp ?? 'lost',
    ]),
  );
  if (results.size < Object.keys(SYSTEMS).length) return;
  const of = (system: SystemName): RaceResult => results.get(system)!;
  const [ours, pubSub, streams] = [of('keyq'), of('pub/sub'), of('Streams')];
  bench.target({
    name: 'Skewed feed rate, against the better of pub/sub and Streams',
    measured: ours.rates.skewed / Math.max(pubSub.rates.skewed, streams.rates.skewed),
    unit: '×',
    atLeast: 5,
  });
  bench.target({
    name: 'Catching up on a million updates, against Streams',
    measured: streams.catchUp! / ours.catchUp!,
    unit: '×',
    atLeast: 20,
  });
  bench.target({
    name: 'Median latency on a quiet feed, against pub/sub',
    measured: ours.latency / pubSub.latency,
    unit: '×',
    atMost: 3,
  });
}

async function reportMemory(bench: Bench, { url }: Server): Promise<void> {
  const rows: [string, number, number][] = [];
  for (const [name, load] of [
    ['tenMillionUpdates', 'ten million updates of 5,000 keys'],
    ['shortLivedKeys', '200,000 keys made and deleted'],
  ] as const) {
    const [early, late] = await bench.probe<Growth>(name, { url, name });
    rows.push([load, early / 1000, late / 1000]);
    bench.target({
      name: `Growth of Redis over ${load}`,
      measured: late / early,
      unit: '×',
      atMost: 1.2,
    });
  }
  bench.table("Redis's memory, in kB:", ['load', 'after a tenth', 'at the end'], rows);
}

async function reportMillion(bench: Bench, { url }: Server): Promise<void> {
  const address = { url, name: 'million' };
  const publisher = await bench.probe<LoadResult>('publishMillion', address);
  const follower = await bench.probe<LoadResult>('followMillion', address);
  const row = (name: string, field: keyof LoadResult) => [name, publisher[field], follower[field]];
  bench.table(
    'Loading a million keys of 60 bytes:',
    ['cost', 'publisher', 'follower'],
    [
      row('its own CPU, µs per key', 'ownMicroseconds'),
      row("Redis's CPU, µs per key", 'redisMicroseconds'),
      row('network, bytes per key', 'networkBytes'),
      row('its own memory, bytes per key', 'ownBytes'),
      ["Redis's memory, bytes per key", publisher.redisBytes, ''],
      row('longest turn of its event loop, ms', 'longestTurn'),
      row('longest script, ms', 'longestScript'),
    ],
  );
  for (const [what, field] of [
    ['Redis', 'longestScript'],
    ['an event loop', 'longestTurn'],
  ] as const) {
    const name = `Longest that loading a million keys holds ${what}`;
    bench.target({
      name,
      measured: Math.max(publisher[field], follower[field]),
      unit: 'ms',
      atMost: 100,
    });
  }
}

const suite: Suite = {
  rows: [],
  probes: { race, tenMillionUpdates, shortLivedKeys, publishMillion, followMillion },
  report: (bench) =>
    withRedis(
      bench,
      // Without this, Redis would drop the pub/sub followers that fall behind.
      ({ startRedis }) => startRedis({ 'client-output-buffer-limit': ['pubsub', 0, 0, 0] }),
      async (server) => {
        await reportRace(bench, server);
        if (bench.wants('memory')) await reportMemory(bench, server);
        if (bench.wants('million')) await reportMillion(bench, server);
      },
    ),
};

export default suite;
