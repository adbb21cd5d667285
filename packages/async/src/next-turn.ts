import { isNodeMock, sinonClockOf } from './fake-timers.ts';
import { realTimers } from './real-time.ts';

/**
 * Calls back in a later turn of the event loop, also while timers are fake. A zero timer is the
 * last resort: it is clamped, and in a hidden tab slow.
 */
export function nextTurn(callback: () => void): void {
  const global = (globalThis as { setImmediate?: (callback: () => void) => unknown }).setImmediate;
  const immediate = sinonClockOf(global)?._setImmediate ?? global;
  // A spy, which has `mock`, may be over a fake.
  if (immediate && !isNodeMock(immediate) && !('mock' in immediate)) {
    immediate(callback);
  } else if (typeof MessageChannel === 'function') {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  } else {
    const [set] = realTimers();
    set(callback, 0);
  }
}
