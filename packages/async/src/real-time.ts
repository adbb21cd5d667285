import { isNodeMock, MAX_DELAY, sinonClockOf } from './fake-timers.ts';

type Timers = readonly [set: typeof setTimeout, clear: typeof clearTimeout];

const globalTimers = (): Timers => [globalThis.setTimeout, globalThis.clearTimeout];

/** node:test gives no way back to the functions that it has replaced. */
let lastReal = /* @__PURE__ */ globalTimers();

/** `setTimeout` and `clearTimeout` as they are without fake timers. */
export function realTimers(): Timers {
  const sinon = sinonClockOf(clearTimeout);
  if (sinon) return [sinon._setTimeout ?? setTimeout, sinon._clearTimeout ?? clearTimeout];
  if (!isNodeMock(clearTimeout)) lastReal = globalTimers();
  return lastReal;
}

/** `performance.now()` as it is without fake timers. */
export function realNow(): number {
  return (sinonClockOf(setTimeout)?._performance ?? performance).now();
}

/**
 * A timer for waiting on a server or another thread, which a test's fake timers do not move. Returns
 * a function that cancels. A `background` timer does not keep the process alive.
 */
export function setRealTimer(
  callback: () => void,
  delay: number,
  background?: boolean,
): () => void {
  const [set, clear] = realTimers();
  const timer = set(callback, Math.min(delay, MAX_DELAY));
  if (background) (timer as { unref?(): void }).unref?.();
  return () => clear(timer);
}
