import { isNodeMock, sinonClockOf } from './fake-timers.ts';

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
