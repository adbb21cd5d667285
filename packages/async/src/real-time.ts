import { isNodeMock, sinonClockOf } from './fake-timers.ts';

type Timers = readonly [set: typeof setTimeout, clear: typeof clearTimeout];

/** node:test gives no way back to the functions that it has replaced. */
let lastReal = /* @__PURE__ */ ((): Timers => [globalThis.setTimeout, globalThis.clearTimeout])();

/** `setTimeout` and `clearTimeout` as they are without fake timers. */
export function realTimers(): Timers {
  const sinon = sinonClockOf(clearTimeout);
  if (sinon) return [sinon._setTimeout ?? setTimeout, sinon._clearTimeout ?? clearTimeout];
  if (!isNodeMock(clearTimeout)) lastReal = [setTimeout, clearTimeout];
  return lastReal;
}

/** `performance.now()` as it is without fake timers. */
export function realNow(): number {
  return (sinonClockOf(setTimeout)?._performance ?? performance).now();
}
