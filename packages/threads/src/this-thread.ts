/** A thread's counts by lock, whichever object they came through. Zeros are not kept. */
export type Counts = Map<bigint, number>;

interface Thread {
  /** Browsers give a thread no id, so each draws its own. */
  readonly id: bigint;
  readonly readHolds: Counts;
  readonly writeWaits: Counts;
}

/** On the global object, so that two copies of this package in one thread count as one thread. */
const THREAD = /* @__PURE__ */ Symbol.for('keyq.thread.1');

let thread: Thread | undefined;

/** 63 random bits, and never zero. */
export function randomId(): bigint {
  return crypto.getRandomValues(new BigInt64Array(1))[0]! | 1n;
}

export function thisThread(): Thread {
  if (thread) return thread;
  const global = globalThis as { [THREAD]?: Thread };
  thread = global[THREAD] ?? { id: randomId(), readHolds: new Map(), writeWaits: new Map() };
  // Frozen, or Jest would take it apart. If the global object refuses it, this copy goes by itself.
  Reflect.set(global, THREAD, Object.freeze(thread));
  return thread;
}
