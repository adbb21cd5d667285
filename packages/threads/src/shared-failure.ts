// How a queue ended, in words of its header that have no other use. Whoever swaps ENDING first
// decides. A failure's text is written plainly, and then published by its LENGTH, before the queue
// is closed. If another thread closes in between, a consumer finds a failure without its text.
import { LINE } from './handle.ts';

const ENDING = 7;
const LENGTH = 8;

const CLEAN = 1;
const FAILED = 2;

/** The text is spread over the last bytes of each of the header's four lines. */
const BYTES_PER_LINE = 80;
const MAX_BYTES = 4 * BYTES_PER_LINE;

const offsetOf = (byte: number): number =>
  (Math.floor(byte / BYTES_PER_LINE) + 1) * LINE * 4 - BYTES_PER_LINE + (byte % BYTES_PER_LINE);

/** The name, a line break and the message. */
function textOf(error: unknown): string {
  try {
    const { name = 'Error', message = String(error) } = Object(error) as Partial<Error>;
    return `${name}\n${message}`;
  } catch {
    return '';
  }
}

/** Decides that the queue ends without an error, unless it has failed. */
export function recordClose(words: Int32Array): void {
  Atomics.compareExchange(words, ENDING, 0, CLEAN);
}

/** Decides that the queue ends with this error. False if its end was decided already. */
export function recordFailure(words: Int32Array, error: unknown): boolean {
  const text = new Uint8Array(MAX_BYTES);
  const { written } = new TextEncoder().encodeInto(textOf(error), text);
  if (Atomics.compareExchange(words, ENDING, 0, FAILED) !== 0) return false;
  const bytes = new Uint8Array(words.buffer);
  for (let i = 0; i < written; i++) bytes[offsetOf(i)] = text[i]!;
  Atomics.store(words, LENGTH, written);
  return true;
}

/** An error with the name and message that were recorded, if the queue has failed. */
export function readFailure(words: Int32Array): Error | undefined {
  if (Atomics.load(words, ENDING) !== FAILED) return undefined;
  const bytes = new Uint8Array(words.buffer);
  const length = Atomics.load(words, LENGTH);
  const text = Uint8Array.from({ length }, (_, i) => bytes[offsetOf(i)]!);
  const [name, ...lines] = new TextDecoder().decode(text).split('\n');
  const error = new Error(lines.length > 0 ? lines.join('\n') : 'The queue failed');
  if (name) error.name = name;
  return error;
}
