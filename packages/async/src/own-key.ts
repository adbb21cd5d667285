/** A key that is safe to keep. Dates compare by their time, which their owner could change. */
export function ownKey<K>(key: K): K {
  return typeof key === 'object' && key instanceof Date ? (new Date(key) as K) : key;
}
