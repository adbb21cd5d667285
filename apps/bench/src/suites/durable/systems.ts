import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RedisWorkQueue } from '@keyq/redis';
import type { WorkPolicy } from '@keyq/work-queue';

export const CONCURRENCY = 100;

/** Version 12 is built for the Node that installed it. Version 13 runs on any Node from 22 on. */
const BETTER_SQLITE =
  Number.parseInt(process.versions.node, 10) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3';

export interface Place {
  readonly url: string;
  readonly folder: string;
  /** How many replicas of Redis keyq waits for. */
  readonly replicas?: number;
}

export interface Payload {
  readonly n: number;
  readonly note: string;
}

export interface Item {
  readonly key: string;
  readonly value: Payload;
}

/** A new, empty queue of one library, used as its documentation advises. */
export interface System {
  add(item: Item): unknown;
  addBulk(items: Item[]): unknown;
  waiting(): Promise<number>;
  /** Starts workers. They stop at `close`. */
  work(handler: (value: Payload) => void): void;
  /** Once every handler has been called: resolves when the last job is recorded as done. */
  finished(): Promise<unknown>;
  close(): Promise<void>;
}

export type Opener = (place: Place) => Promise<System>;

export type Keyq = Pick<RedisWorkQueue<Payload>, keyof RedisWorkQueue>;

function newFile(place: Place): { path: string; remove(): void } {
  const folder = mkdtempSync(join(place.folder, 'db-'));
  return { path: join(folder, 'queue.db'), remove: () => rmSync(folder, { recursive: true }) };
}

/** A queue, and what removes its data. */
export async function openKeyq(
  backend: 'redis' | 'sqlite',
  place: Place,
  policy: WorkPolicy<Payload> = {},
): Promise<[Keyq, () => Promise<void>]> {
  if (backend === 'redis') {
    const { RedisWorkQueue } = await import('@keyq/redis');
    const { url, replicas } = place;
    const queue = new RedisWorkQueue<Payload>({
      ...policy,
      url,
      replicas,
      name: crypto.randomUUID(),
    });
    await queue.counts();
    return [queue, () => queue.clear().then(() => queue.close())];
  }
  const [{ SqliteWorkQueue }, file] = [await import('@keyq/sqlite'), newFile(place)];
  const queue = new SqliteWorkQueue<Payload>({ ...policy, path: file.path, name: 'bench' });
  return [queue, () => queue.close().then(file.remove)];
}

export function keyq(backend: 'redis' | 'sqlite'): Opener {
  return async (place) => {
    const { WorkerPool } = await import('@keyq/workers');
    const [queue, discard] = await openKeyq(backend, place);
    let pool: { stop(): unknown } | undefined;
    return {
      add: ({ key, value }) => queue.push(key, value),
      addBulk: (items) => queue.pushAll(items),
      waiting: async () => (await queue.counts()).waiting,
      work(handler) {
        pool = new WorkerPool(queue, async (job) => handler(job.value), {
          concurrency: CONCURRENCY,
        });
      },
      finished: () => queue.idle(),
      async close() {
        await pool?.stop();
        await discard();
      },
    };
  };
}

export const bullmq: Opener = async ({ url }) => {
  const { Queue, Worker } = await import('bullmq');
  const { hostname: host, port } = new URL(url);
  const [name, connection] = [crypto.randomUUID(), { host, port: Number(port) }];
  const queue = new Queue(name, { connection, defaultJobOptions: { removeOnComplete: true } });
  await queue.waitUntilReady();
  let handle: (value: Payload) => void;
  // Connecting is not part of the work that is timed.
  const worker = new Worker(name, async (job) => handle(job.data as Payload), {
    connection,
    concurrency: CONCURRENCY,
    autorun: false,
  });
  await worker.waitUntilReady();
  const job = ({ key, value }: Item) => ({
    name: 'job',
    data: value,
    opts: { deduplication: { id: key } },
  });
  return {
    add: ({ key, value }) => queue.add('job', value, { deduplication: { id: key } }),
    addBulk: (items) => queue.addBulk(items.map(job)),
    waiting: () => queue.getWaitingCount(),
    work(handler) {
      handle = handler;
      void worker.run();
    },
    async finished() {
      while ((await queue.getActiveCount()) > 0);
    },
    async close() {
      await worker.close();
      await queue.obliterate({ force: true });
      await queue.close();
    },
  };
};

/** It sets WAL and `synchronous = NORMAL` itself, as keyq does. A worker runs one job at a time. */
export function plainjob(bulk: 'addMany' | 'add'): Opener {
  return async (place) => {
    const { better, defineQueue, defineWorker, JobStatus } = await import('plainjob');
    const { createRequire } = await import('node:module');
    const Database = createRequire(import.meta.url)(BETTER_SQLITE);
    const file = newFile(place);
    const logger = { error: console.error, warn() {}, info() {}, debug() {} };
    const queue = defineQueue({ connection: better(new Database(file.path)), logger });
    const add = ({ value }: Item): unknown => queue.add('job', value);
    let workers: ReturnType<typeof defineWorker>[] = [];
    return {
      add,
      addBulk(items) {
        if (bulk === 'add') return items.map(add);
        return queue.addMany(
          'job',
          items.map(({ value }) => value),
        );
      },
      waiting: async () => queue.countJobs({ status: JobStatus.Pending }),
      work(handler) {
        workers = Array.from({ length: CONCURRENCY }, () =>
          defineWorker('job', async (job) => handler(JSON.parse(job.data)), { queue, logger }),
        );
        for (const worker of workers) void worker.start();
      },
      async finished() {
        while (queue.countJobs({ status: JobStatus.Processing }) > 0) await sleep(0);
      },
      async close() {
        await Promise.all(workers.map((worker) => worker.stop()));
        queue.close();
        file.remove();
      },
    };
  };
}
