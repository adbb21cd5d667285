import { aString, requireOption } from '@keyq/async/internal';

const MAX_KEY_LENGTH = 4096;

/** The id of a key is its JSON, which escapes what a store would mangle: NUL and lone surrogates. */
export function idOf(action: string, key: string): string {
  requireOption(action, 'key', key, aString);
  if (key.length > MAX_KEY_LENGTH) {
    throw new RangeError(
      `Cannot ${action}: key must be at most ${MAX_KEY_LENGTH} characters, got ${key.length}`,
    );
  }
  return JSON.stringify(key);
}

/** False for a plain job, whose id is a unique name. */
export function isKeyed(id: string): boolean {
  return id[0] === '"';
}

/** `undefined` for a plain job. */
export function keyOf(id: string): string | undefined {
  if (!isKeyed(id)) return undefined;
  return id.includes('\\') ? (JSON.parse(id) as string) : id.slice(1, -1);
}

/** A source of names that no other source, in any process, will give. They match `[\w+/.]+`. */
export function uniqueNames(): () => string {
  const source = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(12))));
  let count = 0;
  return () => `${source}.${count++}`;
}
