/** What vitest and Jest hang on each function that they fake: the clock of `@sinonjs/fake-timers`. */
interface SinonClock {
  performance: { now(): number };
  // The originals of what it has replaced.
  _performance?: { now(): number };
  _setTimeout?: typeof setTimeout;
  _clearTimeout?: typeof clearTimeout;
  _setImmediate?: (callback: () => void) => unknown;
}

/** Fake timers that a test has installed. */
export interface FakeTimers {
  /** Differs between one installation and the next. */
  readonly id: unknown;
  now(): number;
}

/** `setTimeout` fires at once when given more than this. */
export const MAX_DELAY = 0x7fff_ffff;

export const sinonClockOf = (timerFunction: unknown): SinonClock | undefined =>
  (timerFunction as { clock?: SinonClock } | undefined)?.clock;

/** node:test installs private methods of its `MockTimers`. */
export const isNodeMock = ({ name }: { name: string }): boolean => name.startsWith('bound #');

/**
 * The fake timers in use, if any. A wrapper of the real ones, such as a tracer's, is none. Both
 * functions are asked, since a test may have put a spy over one.
 */
export function findFakeTimers(): FakeTimers | undefined {
  const sinon = sinonClockOf(setTimeout) ?? sinonClockOf(clearTimeout);
  // The function itself: once a test file has ended, Jest takes apart what was on its global object.
  if (sinon) return { id: sinon, now: sinon.performance.now };
  if (!isNodeMock(setTimeout) && !isNodeMock(clearTimeout)) return undefined;
  const [set, clear] = [setTimeout, clearTimeout];
  return {
    id: 'isMock' in Date ? Date : clear,
    // node:test never fakes `performance`, and may leave `Date`. A timer tells when it is due.
    now() {
      const probe = set(() => {}, MAX_DELAY);
      clear(probe);
      return ((probe as { runAt?: number }).runAt ?? MAX_DELAY) - MAX_DELAY;
    },
  };
}
