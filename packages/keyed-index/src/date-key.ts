/** Random, so that no string that a user passes as a key starts with it. */
const PREFIX = /* @__PURE__ */ (() => `\0${Math.random()}@`)();

/** A key as it is stored: a `Date` becomes a string of its time, which its owner cannot change. */
export function toStored(key: unknown): unknown {
  return key instanceof Date ? PREFIX + +key : key;
}

export function fromStored(stored: unknown): unknown {
  const isDate = typeof stored === 'string' && stored.startsWith(PREFIX);
  return isDate ? new Date(+stored.slice(PREFIX.length)) : stored;
}
