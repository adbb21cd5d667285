import { onTestFinished, vi } from 'vitest';
import type { Time } from './contracts/work-queue/harness.ts';
import { settle } from './promises.ts';

/** A durable handle takes a turn of the event loop for each call to its store. */
async function settleCalls(): Promise<void> {
  for (let turn = 0; turn < 8; turn++) await settle();
}

/** A manual clock for the rest of this test, for code that reads the system's clocks. */
export function fakeTime(): Time {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return {
    now: () => performance.now(),
    async pass(duration) {
      await settleCalls();
      for (let left = duration; left > 0; left--) {
        vi.advanceTimersByTime(1);
        await settleCalls();
      }
    },
    early: 0,
    // A store counts whole milliseconds, and rounds up.
    late: 1,
  };
}
