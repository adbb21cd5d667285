import { setImmediate } from 'node:timers/promises';
import type { Update } from '../../feeds.ts';
import { seededRandom } from '../../statistics.ts';
import type { Row, Trial } from '../../suite.ts';
import { createUpdates, KEYS, type Spread } from '../streams/updates.ts';
import { type Gateway, mapEach, queueEach, type Tally, views } from './gateways.ts';

const WATCHLIST = 20;
/** Clients on a timer take turns in this many groups, so that they are not all in step. */
const GROUPS = 10;

export interface Load {
  readonly clients: number;
  readonly spread: Spread;
  /** Waiting clients are woken after each burst. The others drain once per `every` updates. */
  readonly mode: 'waiting' | 'timer';
  readonly every: number;
}

/** 20 distinct keys, evenly chosen, as the same strings that `JSON.parse` gives the updates. */
function createWatchlist(random: () => number): string[] {
  const keys = new Set<string>();
  while (keys.size < WATCHLIST) keys.add(`S${Math.floor(random() * KEYS)}`);
  return JSON.parse(JSON.stringify([...keys])) as string[];
}

/** Every load gives about as many client updates. A timer needs several periods to settle. */
const updatesOf = ({ clients, mode }: Load): number => (mode === 'timer' ? 1e8 : 1e7) / clients;

/** What every round of a trial starts from. */
interface Input {
  readonly states: Update[];
  readonly watchlists: string[][];
  readonly updates: Update[];
}

function createInput(load: Load): Input {
  const random = seededRandom(2);
  const states = Array.from({ length: KEYS }, (_, id) => ({ key: `S${id}`, seq: -1 }));
  return {
    states: JSON.parse(JSON.stringify(states)) as Update[],
    watchlists: Array.from({ length: load.clients }, () => createWatchlist(random)),
    updates: createUpdates(updatesOf(load), load.spread),
  };
}

async function prepare(gateway: Gateway, load: Load, input: Input): Promise<() => Promise<Tally>> {
  const { states, watchlists, updates } = input;
  for (const state of states) gateway.push(state);
  const clients = watchlists.map((keys) => gateway.join(keys));
  const tally: Tally = { deliveries: 0, sum: 0 };
  const isWaiting = load.mode === 'waiting';
  for (const client of clients) client[isWaiting ? 'follow' : 'drain'](tally);
  await setImmediate();
  tally.deliveries = tally.sum = 0;
  const step = isWaiting ? load.every : load.every / GROUPS;
  return async () => {
    for (let start = 0; start < updates.length; start += step) {
      for (let i = start; i < start + step; i++) gateway.push(updates[i]!);
      if (isWaiting) await setImmediate();
      else
        for (let i = (start / step) % GROUPS; i < clients.length; i += GROUPS)
          clients[i]!.drain(tally);
    }
    return tally;
  };
}

function trial(create: () => Gateway, load: Load, input = createInput(load)): Trial {
  return { operations: updatesOf(load), prepare: () => prepare(create(), load, input) };
}

function nameOf({ clients, spread, mode, every }: Load): string {
  const pace = mode === 'waiting' ? `waiting, bursts of ${every}` : `on a timer, every ${every}`;
  return `${clients} watchlists, ${spread}, ${pace}`;
}

const LOADS: Load[] = [
  { clients: 2000, spread: 'even', mode: 'waiting', every: 1 },
  { clients: 2000, spread: 'even', mode: 'waiting', every: 100 },
  { clients: 2000, spread: 'skewed', mode: 'waiting', every: 100 },
  { clients: 2000, spread: 'even', mode: 'timer', every: 1000 },
  { clients: 2000, spread: 'even', mode: 'timer', every: 10_000 },
  { clients: 2000, spread: 'skewed', mode: 'timer', every: 1000 },
];

export const watchlistRows: (Row & Load)[] = LOADS.map((load) => ({
  ...load,
  name: nameOf(load),
  contenders: {
    keyq: () => trial(() => views(false), load),
    'queue each': () => trial(queueEach, load),
    'Map each': () => trial(mapEach, load),
    patches: () => trial(() => views(true), load),
  },
}));

/** Timed per delivery, which a first run counts. */
async function perDelivery(load: Load): Promise<Trial> {
  const create = (): Gateway => views(false);
  const input = createInput(load);
  const { deliveries } = await (await prepare(create(), load, input))();
  return { ...trial(create, load, input), operations: deliveries, unchecked: true };
}

export const scaleRows: Row[] = [LOADS[1]!, LOADS[3]!].map((load) => ({
  name: nameOf(load).replace(/^\d+/, 'more'),
  contenders: {
    few: () => perDelivery(load),
    many: () => perDelivery({ ...load, clients: 20_000 }),
  },
}));
