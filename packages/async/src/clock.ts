import { type FakeTimers, findFakeTimers, MAX_DELAY } from './fake-timers.ts';
import { realTimers } from './real-time.ts';

/** A source of time, in milliseconds. Pass your own as `clock` to control time in tests. */
export interface Clock {
  /** Never goes back, and does not follow the wall clock. */
  now(): number;
  /**
   * Calls back once, no sooner than `delay` from now and never during this call. Returns a function
   * that cancels. A `background` timer does not keep the process alive.
   */
  setTimer(callback: () => void, delay: number, background?: boolean): () => void;
}

/** How often real time is used to see whether fake timers have been removed. */
const POLL = 20;
/** How long a timer that was set under fake timers may keep the process alive. */
const GRACE = 1000;
/** A fake clock that reads less started at 0. One that reads more was started at some date. */
const EARLIEST_DATE = 1e10;

/** For each pending timer, a function that sets it again on the timers now in use. */
const pending = /* @__PURE__ */ new Set<() => void>();
/** `now()` is the source's reading plus `offset`. Fields, since V8 updates those in place. */
const time = { offset: 0, last: 0 };
/** The `setTimeout` at the last look. While it is the global one and real, nothing has changed. */
let seen: unknown;
let fake: FakeTimers | undefined;
/** Counts the changes of source. A fake timer from before the last one is gone with its source. */
let epoch = 0;
let realPerformance: { now(): number } | undefined;
/** The epoch in which a poll is on its way. */
let pollingIn = -1;
/** Polls that may still keep the process alive. */
let pollsHeld = 0;

const unref = (handle: unknown): unknown => (handle as { unref?(): void }).unref?.();

function now(): number {
  if (seen !== setTimeout || fake) followSource();
  const reading = (fake ?? performance).now() + time.offset;
  if (reading >= time.last) time.last = reading;
  // The fake clock was reset, which also drops its timers.
  else restart(reading - time.offset);
  return time.last;
}

function followSource(): void {
  const old = fake;
  seen = setTimeout;
  fake = findFakeTimers();
  if (fake?.id !== old?.id) {
    time.last = Math.max(time.last, ((old ?? realPerformance)?.now() ?? 0) + time.offset);
    const reading = (fake ?? performance).now();
    restart(fake && reading < EARLIEST_DATE ? 0 : reading);
  }
  if (!fake) realPerformance = performance;
}

/** Goes on from the last time, at this reading of the source, and moves every timer to it. */
function restart(reading: number): void {
  // A whole offset keeps sums of fake milliseconds exact.
  time.offset = Math.ceil(time.last - reading);
  time.last = (fake ?? performance).now() + time.offset;
  epoch++;
  for (const move of pending) move();
}

/** Nothing tells when fake timers are removed, and an object that waits may never ask the time. */
function pollWhileFake(): void {
  if (!fake || pending.size === 0 || pollingIn === epoch) return;
  pollingIn = epoch;
  const started = epoch;
  const poll = (): void => {
    if (started !== epoch) return;
    pollingIn = -1;
    now();
    pollWhileFake();
  };
  const [set] = realTimers();
  const handle = set(poll, POLL);
  if (pollsHeld-- <= 0) unref(handle);
}

function setTimer(callback: () => void, delay: number, background?: boolean): () => void {
  const due = now() + delay;
  const wasFake = fake;
  let disarm: (() => void) | undefined;
  const arm = (left = Math.max(0, due - time.last)): void => {
    disarm?.();
    const clear = clearTimeout;
    const fakeEpoch = fake && epoch;
    let armed = true;
    const handle = setTimeout(
      () => {
        if (!armed) return;
        armed = false;
        const before = disarm;
        // Node may fire up to a millisecond early, and a long delay takes several rounds.
        const isDue = now() >= due;
        if (!isDue) return before === disarm ? arm() : undefined;
        cancel();
        callback();
      },
      Math.min(Math.ceil(left), MAX_DELAY),
    );
    disarm = () => {
      // Given a timer that it has dropped, node:test would clear another one.
      if (armed && (fakeEpoch ?? epoch) === epoch) clear(handle);
      armed = false;
    };
    // What a test left behind under fake timers must not keep its process from ending.
    if (background || (wasFake && !fake && left > GRACE)) unref(handle);
    else if (fake) pollsHeld = GRACE / POLL;
    pollWhileFake();
  };
  const cancel = (): void => {
    pending.delete(arm);
    if (fake) now();
    disarm?.();
  };
  pending.add(arm);
  arm(delay);
  return cancel;
}

/**
 * The default clock, on `performance.now` and `setTimeout`. It follows the fake timers of vitest,
 * Jest and node:test. When they are installed or removed, time goes on from where it was, and each
 * pending timer keeps the time that it had left.
 */
export const systemClock: Clock = { now, setTimer };
