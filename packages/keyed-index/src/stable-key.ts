/** Random, so that no string that a user passes as a key starts with it. */
const PREFIX = /* @__PURE__ */ (() => `\0${Math.random()}@`)();

/**
 * A stand-in for a key that is to be kept: the same key to an index, fit for a `Map`, and beyond
 * its owner's reach. Only a `Date` needs one. It becomes a string, so never show it to a user.
 */
export function stableKey<K>(key: K): K {
  return key instanceof Date ? ((PREFIX + +key) as K) : key;
}

/** The key that `stableKey` stands in for. A `Date` comes back as a copy. */
export function originalKey(stable: unknown): unknown {
  const isDate = typeof stable === 'string' && stable.startsWith(PREFIX);
  return isDate ? new Date(+stable.slice(PREFIX.length)) : stable;
}
