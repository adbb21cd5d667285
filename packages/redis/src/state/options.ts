import { type Clock, systemClock } from '@keyq/async';
import {
  aClock,
  aDuration,
  aFunction,
  anObject,
  checkOption,
  reporter,
  requireOption,
} from '@keyq/async/internal';
import { type Codec, resolveDurableSettings, type Values } from '@keyq/durable';
import type { RedisConnectionOptions } from '../connection/options.ts';
import { aPartitionCount } from '../partitions.ts';

/** What publishers and followers share. Give one of `url`, `sentinel`, `cluster` and `client`. */
export interface RedisStateOptions<T> extends RedisConnectionOptions {
  /** Publishers and followers with the same name share a state. From 1 to 256 characters. */
  name: string;
  /** Spreads the state over a cluster, by key. Fixed when it is first published. Default: 1. */
  partitions?: number | undefined;
  /** Default: JSON. */
  codec?: Codec<T> | undefined;
  /** The most bytes that a publisher stores for one key, up to 64 MiB. Default: 1 MiB. */
  maxValueSize?: number | undefined;
  /** The least milliseconds between two writes or reads of a key. More spares Redis. Default: 0. */
  interval?: number | undefined;
  /**
   * Hears of a bad state, with its key, and of an outage, once. A key that is refused may be no
   * string. Default: `console.error`.
   */
  onError?: ((error: unknown, key: unknown) => unknown) | undefined;
  clock?: Clock | undefined;
}

export interface StateSettings<T> {
  readonly name: string;
  readonly partitions: number;
  readonly values: Values<T>;
  readonly interval: number;
  readonly clock: Clock;
  /** Never throws. */
  report(error: unknown, key?: unknown): void;
}

export function resolveStateSettings<T>(
  action: string,
  options: RedisStateOptions<T>,
): StateSettings<T> {
  requireOption(action, 'options', options, anObject);
  const { name, codec, maxValueSize, partitions = 1, interval = 0, clock = systemClock } = options;
  const { values } = resolveDurableSettings(action, { name, codec, maxValueSize });
  checkOption(action, 'partitions', partitions, aPartitionCount);
  checkOption(action, 'interval', interval, aDuration);
  checkOption(action, 'clock', clock, aClock);
  checkOption(action, 'onError', options.onError, aFunction);
  const { onError = (error) => console.error('keyq: state %j:', name, error) } = options;
  const reportNow = reporter('a publisher or follower', onError);
  // In a microtask, so that it may use the publisher or follower whatever that was doing.
  const report = (error: unknown, key?: unknown): void =>
    void Promise.resolve().then(() => reportNow(error, key));
  return { name, partitions, values, interval, clock, report };
}
