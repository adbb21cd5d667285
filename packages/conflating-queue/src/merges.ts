import { aFunction, requireOption } from '@keyq/async/internal';
import { type Fields, isPlainObject, setField } from './plain-objects.ts';

/** Combines a waiting item with an update to it. May return either of them, or a new item. */
export type Merge<T> = (older: T, newer: T) => T;

/** A new object with the own fields of both, where the newer one's win. Shallow. */
export function mergeFields<T extends object>(older: T, newer: T): T {
  // Spreading defines fields. `Object.assign` would set them, and `__proto__` is a setter.
  return { ...older, ...newer };
}

/**
 * As `mergeFields`, but fields that are plain objects merge at every depth. Any other field, an array
 * too, replaces what was there.
 * Neither side is changed, and the result shares the parts that only one side has.
 */
export function mergeDeep<T extends object>(older: T, newer: T): T {
  return mergeAtDepth(Object(older), Object(newer), 0) as T;
}

const MAX_DEPTH = 1000;

function mergeAtDepth(older: Fields, newer: Fields, depth: number): Fields {
  if (depth === MAX_DEPTH) {
    throw new RangeError(`Cannot merge: both sides are circular, or over ${MAX_DEPTH} levels deep`);
  }
  const merged: Fields = { ...older, ...newer };
  for (const name of Object.keys(newer)) {
    const after = newer[name];
    if (!isPlainObject(after) || !Object.hasOwn(older, name)) continue;
    const before = older[name];
    if (isPlainObject(before)) setField(merged, name, mergeAtDepth(before, after, depth + 1));
  }
  return merged;
}

/** A merge that keeps the item with the higher version, for feeds that arrive out of order. */
export function newestBy<T>(version: (item: T) => number | bigint | string | Date): Merge<T> {
  requireOption('create newestBy', 'version', version, aFunction);
  return (older, newer) => (version(older) > version(newer) ? older : newer);
}
