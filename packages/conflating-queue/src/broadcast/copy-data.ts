import { type Fields, isPlainArray, isPlainObject } from '../plain-objects.ts';

/**
 * A deep copy of plain objects, arrays, maps, sets, dates and typed arrays. Many times faster than
 * `structuredClone` on a flat record. Instances of other classes are shared, since a copy would
 * lose their private fields.
 */
export function copyData<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (typeof value !== 'object' || value === null) return value;
  if (copies?.has(value)) return copies.get(value) as T;
  const prototype: unknown = Object.getPrototypeOf(value);
  let copy: unknown;
  let seen = copies;
  // Only a value with objects inside can have a cycle, so a flat one is not recorded.
  const inner = (field: unknown): unknown => {
    if (typeof field !== 'object' || field === null) return field;
    seen = (seen ?? new Map()).set(value, copy);
    return copyData(field, seen);
  };
  if (prototype === Object.prototype || isPlainObject(value)) {
    const fields: Fields = prototype ? { ...value } : Object.assign(Object.create(null), value);
    copy = fields;
    for (const name in fields) {
      if (typeof fields[name] === 'object') fields[name] = inner(fields[name]);
    }
  } else if (isPlainArray(value)) {
    const items = value.slice();
    copy = items;
    items.forEach((item, i) => {
      items[i] = inner(item);
    });
  } else if (prototype === Map.prototype) {
    const map = new Map();
    copy = map;
    for (const [key, item] of value as unknown as Map<unknown, unknown>) map.set(key, inner(item));
  } else if (prototype === Set.prototype) {
    const set = new Set();
    copy = set;
    for (const item of value as unknown as Set<unknown>) set.add(inner(item));
  } else if (prototype === Date.prototype) {
    copy = new Date(value as unknown as Date);
  } else if (ArrayBuffer.isView(value) && 'length' in value) {
    // Every typed array shares this `slice`. A Buffer's own would not copy.
    copy = Uint8Array.prototype.slice.call(value);
  } else {
    return value;
  }
  return copy as T;
}
