import { toError } from '@keyq/work-queue/internal';
import { DecodeError } from './errors.ts';

interface CodecOf<V, Encoded> {
  encode(value: V): Encoded;
  decode(encoded: Encoded): V;
}

/** Turns values into text or bytes, and back. Either function throws to refuse its argument. */
export type Codec<V> = CodecOf<V, string> | CodecOf<V, Uint8Array>;

/** JSON, with the empty text for `undefined`, so that a key needs no value. */
const json: CodecOf<unknown, string> = {
  encode(value) {
    if (value === undefined) return '';
    const text = JSON.stringify(value) as string | undefined;
    if (text !== undefined && (text !== 'null' || typeof value !== 'number')) return text;
    throw new TypeError(`JSON cannot hold ${text ? value : `this ${typeof value}`}`);
  },
  decode: (text) => (text === '' ? undefined : JSON.parse(text)),
};

/** Text that starts like a wrapped value, or holds NUL or a lone surrogate. */
const NEEDS_WRAPPING = /^~|[\0\p{Surrogate}]/u;

function wrap(encoded: unknown): string {
  if (typeof encoded === 'string') {
    return NEEDS_WRAPPING.test(encoded) ? `~s${JSON.stringify(encoded)}` : encoded;
  }
  if (!ArrayBuffer.isView(encoded)) {
    throw new TypeError(`codec.encode must return a string or a Uint8Array, got ${typeof encoded}`);
  }
  const bytes = new Uint8Array(encoded.buffer, encoded.byteOffset, encoded.byteLength);
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return `~b${btoa(binary)}`;
}

function unwrap(text: string): string | Uint8Array {
  if (text[0] !== '~') return text;
  if (text[1] === 's') return JSON.parse(text.slice(2)) as string;
  const binary = atob(text.slice(2));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** What a store needs in order to merge the text that it holds. */
export interface Combiner {
  /** The text that stands for two. Throws `DecodeError`, or what `merge` or `encode` throws. */
  combine(older: string, newer: string): string;
  /** Why this text cannot be decoded, if it cannot. */
  decodeErrorOf(text: string): DecodeError | undefined;
}

/** The passage between values and their stored text. */
export class Values<V> implements Combiner {
  /** Set while a user's `merge` runs. */
  merging = false;
  readonly #codec: CodecOf<V, string | Uint8Array>;
  readonly #maxSize: number;
  readonly #merge: ((older: V, newer: V) => V) | undefined;
  readonly #keepsFirst: boolean;

  constructor(
    options: { codec?: Codec<V> | undefined; merge?: ((older: V, newer: V) => V) | undefined },
    maxSize: number,
    keepsFirst: boolean,
  ) {
    this.#codec = (options.codec ?? json) as CodecOf<V, string | Uint8Array>;
    this.#merge = options.merge;
    this.#maxSize = maxSize;
    this.#keepsFirst = keepsFirst;
  }

  encode(value: V): string {
    let text: string;
    try {
      const encoded = this.#codec.encode(value);
      text = this.#codec === json ? (encoded as string) : wrap(encoded);
    } catch (cause) {
      throw new TypeError(`Cannot encode a value: ${toError(cause).message}`, { cause });
    }
    // A UTF-16 unit takes at most three bytes, so most values need no counting.
    if (text.length * 3 <= this.#maxSize) return text;
    const size = new TextEncoder().encode(text).length;
    if (size <= this.#maxSize) return text;
    throw new RangeError(
      `Cannot store a value: its size must be at most maxValueSize (${this.#maxSize} bytes), got ${size}`,
    );
  }

  decode(text: string): V {
    try {
      return this.#codec.decode(unwrap(text));
    } catch (cause) {
      throw new DecodeError(cause);
    }
  }

  /** For a listing, in which a value that cannot be decoded shows as `undefined`. */
  decodeOrUndefined(text: string): V | undefined {
    try {
      return this.decode(text);
    } catch {
      return undefined;
    }
  }

  decodeErrorOf(text: string): DecodeError | undefined {
    try {
      this.decode(text);
      return undefined;
    } catch (error) {
      return error as DecodeError;
    }
  }

  combine(older: string, newer: string): string {
    const merge = this.#merge;
    if (!merge) return this.#keepsFirst ? older : newer;
    this.merging = true;
    try {
      return this.encode(merge(this.decode(older), this.decode(newer)));
    } finally {
      this.merging = false;
    }
  }
}
