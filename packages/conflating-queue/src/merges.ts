import { aFunction, requireOption } from '@keyq/async/internal';

/** Combines a waiting item with an update to it. May return either of them, or a new item. */
export type Merge<T> = (older: T, newer: T) => T;

/** A new object with the own fields of both, where the newer one's win. Shallow. */
export function mergeFields<T extends object>(older: T, newer: T): T {
  // Spreading defines fields. `Object.assign` would set them, and `__proto__` is a setter.
  return { ...older, ...newer };
}

/** A merge that keeps the item with the higher version, for feeds that arrive out of order. */
export function newestBy<T>(version: (item: T) => number | bigint | string | Date): Merge<T> {
  requireOption('create newestBy', 'version', version, aFunction);
  return (older, newer) => (version(older) > version(newer) ? older : newer);
}
