import { type Fields, isPlainArray, isPlainObject, setField } from '../plain-objects.ts';
import { copyData } from './copy-data.ts';
import type { Change } from './watchable.ts';

/** Anything deeper counts as different, which also ends the comparison of a cycle. */
const MAX_DEPTH = 100;

/**
 * Do two results of `copyData` hold the same data? In doubt, no: an instance of a class, which is
 * not copied, may have been changed in place. As in JSON, a field that is `undefined` is absent.
 */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
    return Object.is(a, b);
  }
  if (depth === MAX_DEPTH) return false;
  if (isPlainObject(a)) {
    if (!isPlainObject(b)) return false;
    for (const name of Object.keys(b)) {
      if (!isSameData(fieldOf(a, name), b[name], depth + 1)) return false;
    }
    return Object.keys(a).every((name) => a[name] === undefined || Object.hasOwn(b, name));
  }
  if (isPlainArray(a)) return isPlainArray(b) && isSameList(a, b, depth);
  // Anything that was copied is two objects.
  if (a === b || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype === Date.prototype) return Object.is(+a, +b);
  const isList =
    prototype === Map.prototype ||
    prototype === Set.prototype ||
    (ArrayBuffer.isView(a) && 'length' in a);
  return isList && isSameList([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)], depth);
}

function isSameList(a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!isSameData(a[i], b[i], depth + 1)) return false;
  return true;
}

function fieldOf(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** The patch from one plain object to another, if they differ. It shares nothing with either. */
export function patchBetween<K, T>(key: K, older: Fields, newer: Fields): Change<K, T> | undefined {
  let fields: Fields | undefined;
  let unset: string[] | undefined;
  for (const name of Object.keys(newer)) {
    const value = newer[name];
    if (value === undefined || isSameData(fieldOf(older, name), value, 1)) continue;
    fields ??= {};
    setField(fields, name, copyData(value));
  }
  for (const name of Object.keys(older)) {
    if (older[name] === undefined || fieldOf(newer, name) !== undefined) continue;
    unset ??= [];
    unset.push(name);
  }
  if (unset) return { type: 'patch', key, fields: (fields ?? {}) as Partial<T>, unset };
  return fields && { type: 'patch', key, fields: fields as Partial<T> };
}
