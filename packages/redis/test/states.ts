import { randomUUID } from 'node:crypto';
import { Broadcast } from '@keyq/conflating-queue';
import { startRedis } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { expect, onTestFinished, vi } from 'vitest';
import { RedisFollower, RedisPublisher } from '../src/index.ts';

export interface Row {
  key: string;
  value: unknown;
}

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

export const rowsOf = (values: object): Row[] =>
  Object.entries(values).map(([key, value]) => ({ key, value }));

export const manyRows = (count: number, prefix = 'k'): Row[] =>
  Array.from({ length: count }, (_, i) => ({ key: prefix + i, value: i }));

export const valuesOf = (states: { values(): Iterable<Row> }) =>
  Object.fromEntries([...states.values()].map(({ key, value }) => [key, value]));

export const sees = (follower: { values(): Iterable<Row> }, values: object) =>
  until(() => expect(valuesOf(follower)).toEqual(values));

/** The changes that wait in a view, as short sorted text. */
export const changesOf = (view): string[] =>
  view
    .drain()
    .map(({ type, key, value }) =>
      value ? `${key}=${value.value}` : `${type} ${key ?? ''}`.trim(),
    )
    .sort();

export async function ownServer(config?) {
  const server = await startRedis(config);
  onTestFinished(server.stop);
  return server;
}

export function connect(url: string, options = {}) {
  const client = new Redis(url, options).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

/** Makes publishers and followers of one state, which close when the test ends. */
export function stateAt(shared) {
  const name: string = shared.name ?? randomUUID();
  const optionsOf = (own) => {
    const errors: [Error, string | undefined][] = [];
    const onError = (error, key) => errors.push([error, key]);
    return { errors, options: { name, onError, ...shared, ...own } };
  };
  return {
    name,
    key: (part: string, partition = 0) => `keyq:state:{${name}:${partition}}:${part}`,
    publish(rows: object = {}, own = {}) {
      const { errors, options } = optionsOf(own);
      const states = new Broadcast({ key: (row: Row) => row.key });
      states.replace(Array.isArray(rows) ? rows : rowsOf(rows));
      const publisher = new RedisPublisher(states, options);
      onTestFinished(() => publisher.close());
      const set = (values: object) => states.pushAll(rowsOf(values));
      return { states, publisher, errors, set, flush: () => publisher.flush() };
    },
    follow(own = {}) {
      const { errors, options } = optionsOf(own);
      const follower = new RedisFollower<Row>(options);
      onTestFinished(() => follower.close());
      return Object.assign(follower, { errors });
    },
  };
}

/** A view of a synced follower, with its snapshot taken. */
export async function watchChanges(follower: RedisFollower<Row>) {
  await follower.whenSynced();
  const view = follower.watch();
  view.drain();
  return view;
}
