import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Informer, type WatchEvent } from '@keyq/controller';
import { liveBytes } from '../../heap.ts';
import { percentile } from '../../statistics.ts';
import { createFeed } from './feed.ts';

interface Item {
  readonly name: string;
  /** Of a change: when it was due to reach the informer. */
  readonly dueAt?: number;
}

const concurrency = 8;
const CHANGE_INTERVAL = 5;

const createItems = (count: number): Item[] =>
  JSON.parse(JSON.stringify(Array.from({ length: count }, (_, i) => ({ name: `team/web-${i}` }))));

function inform(items: Item[]) {
  const feed = createFeed<WatchEvent<Item, string, unknown>>();
  const informer = new Informer({
    key: (item: Item) => item.name,
    list: () => ({ items }),
    watch: ({ signal }) => feed.chunks(signal),
  });
  return { informer, change: (item: Item) => feed.send({ type: 'set', item }) };
}

export interface FirstPass {
  /** From the arrival of the list until every key has run. */
  readonly nanosecondsPerKey: number;
  /** Of the informer and the controller, beyond the items and their keys. */
  readonly bytesPerKey: number;
  /** The milliseconds for which the informer held the event loop, taking in the list. */
  readonly listTime: number;
}

export async function firstPass(count: number): Promise<FirstPass> {
  const measure = async (items: Item[]): Promise<FirstPass> => {
    const empty = await liveBytes();
    let runs = 0;
    const start = performance.now();
    const { informer } = inform(items);
    const listed = informer.whenSynced().then(() => performance.now() - start);
    const controller = new Controller(informer, async () => void runs++, { concurrency });
    await controller.flush();
    const nanosecondsPerKey = ((performance.now() - start) * 1e6) / items.length;
    const bytesPerKey = ((await liveBytes()) - empty) / items.length;
    if (runs !== items.length) throw new Error(`${items.length} keys made ${runs} runs`);
    await controller.stop();
    informer.close();
    return { nanosecondsPerKey, bytesPerKey, listTime: await listed };
  };
  // So that compiling does not flatter the ratio, by slowing the smaller count.
  await measure(createItems(30_000));
  return measure(createItems(count));
}

export interface Waits {
  readonly changes: number;
  readonly median: number;
  readonly longest: number;
}

/**
 * The milliseconds until a change's run starts, while a million keys keep the workers busy. They count
 * from when its timer was due, so they include the time for which the event loop was held.
 */
export async function freshChanges(): Promise<Record<'first pass' | 'resync', Waits>> {
  const items = createItems(1_000_000);
  const { informer, change } = inform(items);
  let [swept, changes] = [0, 0];
  let waits: number[] = [];
  const handler = async ({ value }: { value: Item | undefined }): Promise<void> => {
    const item = value as { dueAt?: number };
    if (item.dueAt === undefined) swept++;
    else waits.push(performance.now() - item.dueAt);
    // A resync may bring this item again.
    if (item.dueAt !== undefined) item.dueAt = undefined;
  };
  // A period this short keeps the resync behind, and so at full speed.
  const controller = new Controller(informer, handler, { concurrency, resync: 100 });
  await controller.whenSynced();
  const untilSwept = async (count: number): Promise<Waits> => {
    waits = [];
    while (swept < count) {
      const dueAt = performance.now() + CHANGE_INTERVAL;
      await sleep(CHANGE_INTERVAL);
      change({ name: items[(++changes * 7919) % items.length]!.name, dueAt });
    }
    return { changes: waits.length, median: percentile(waits, 0.5), longest: Math.max(...waits) };
  };
  const result = { 'first pass': await untilSwept(1e6), resync: await untilSwept(2e6) };
  await controller.stop();
  informer.close();
  return result;
}
