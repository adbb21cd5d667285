import { anObject, type Rule, requireOption } from '@keyq/async/internal';

/** What to post to another thread, which passes it to `attach`. Its members are not for use. */
export interface SharedHandle<Kind extends string> {
  readonly kind: Kind;
  readonly layout: number;
  readonly buffer: SharedArrayBuffer;
}

/** Goes up whenever a word moves, since two threads may load two versions of this package. */
const LAYOUT = 1;

/** In 32-bit words. What different threads write lies this far apart, on separate cache lines. */
export const LINE = 32;

/** The private option through which `attach` gives a constructor its memory. */
const MEMORY = /* @__PURE__ */ Symbol('memory');

export const aSize: Rule<number> = [
  'number',
  'an integer from 1 to 16777216',
  (value) => Number.isInteger(value) && value >= 1 && value <= 2 ** 24,
];

function requireSharedMemory(action: string): void {
  if (typeof SharedArrayBuffer === 'function') return;
  throw new Error(
    `Cannot ${action}: SharedArrayBuffer is missing. Serve the page over HTTPS or from localhost, ` +
      'with the headers "Cross-Origin-Opener-Policy: same-origin" and ' +
      '"Cross-Origin-Embedder-Policy: require-corp"',
  );
}

/** The words of a handle's memory, once it is known to be a handle of this kind. */
export function readHandle<Kind extends string>(
  kind: Kind,
  handle: SharedHandle<Kind>,
): Int32Array {
  const action = `attach ${kind}`;
  requireSharedMemory(action);
  requireOption(action, 'handle', handle, anObject);
  // Not `instanceof`: under a test runner's sandbox, the buffer may come from another realm.
  if (Object.prototype.toString.call(handle.buffer) !== '[object SharedArrayBuffer]') {
    throw new TypeError(
      `Cannot ${action}: handle must be the "handle" of a shared object, sent by postMessage or workerData`,
    );
  }
  if (handle.kind !== kind) {
    throw new TypeError(`Cannot ${action}: handle must be of kind ${kind}, got ${handle.kind}`);
  }
  if (handle.layout !== LAYOUT) {
    throw new TypeError(`Cannot ${action}: handle comes from another version of @keyq/threads`);
  }
  return new Int32Array(handle.buffer);
}

/** Options that make a constructor use this memory, and not allocate. */
export function attaching<Options>(words: Int32Array, options: Options): Options {
  return { ...options, [MEMORY]: words.buffer };
}

/**
 * A handle on the memory that `attaching` put in the options, or else on new memory, which
 * `initialize` fills. It may write plainly: posting the handle orders that before any other thread.
 */
export function openHandle<Kind extends string>(
  kind: Kind,
  options: object,
  bytes: number,
  initialize?: (words: Int32Array) => void,
): SharedHandle<Kind> {
  let buffer = (options as { [MEMORY]?: SharedArrayBuffer })[MEMORY];
  if (!buffer) {
    requireSharedMemory(`create ${kind}`);
    buffer = new SharedArrayBuffer(bytes);
    initialize?.(new Int32Array(buffer));
  } else if (buffer.byteLength !== bytes) {
    throw new TypeError(`Cannot attach ${kind}: handle holds the memory of something else`);
  }
  return Object.freeze({ kind, layout: LAYOUT, buffer });
}
