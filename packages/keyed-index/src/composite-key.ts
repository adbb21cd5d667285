/** What a composite key can be made of. Other objects compare by identity, which no string can. */
export type KeyPart = string | number | bigint | boolean | null | undefined | Date;

/**
 * One string for several parts, equal for two calls only if their parts are equal as keys:
 * `('a:b', 'c')` differs from `('a', 'b:c')`, and `(1)` from `('1')`.
 */
export function compositeKey(...parts: KeyPart[]): string {
  let key = '';
  for (let i = 0; i < parts.length; i++) key += encode(parts[i], i);
  return key;
}

/** A string starts with its length and a quote. Anything else has no quote and ends in a comma. */
function encode(part: KeyPart, index: number): string {
  if (typeof part === 'string') return `${part.length}"${part}`;
  if (typeof part === 'bigint') return `${part}n,`;
  if (part instanceof Date) return `@${part.getTime()},`;
  if (
    typeof part === 'number' ||
    typeof part === 'boolean' ||
    part === null ||
    part === undefined
  ) {
    return `${part},`;
  }
  throw new TypeError(
    `Cannot make a composite key: part ${index + 1} must be a string, number, bigint, boolean, null, undefined or Date, got ${typeof part}`,
  );
}
