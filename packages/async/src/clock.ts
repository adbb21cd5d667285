import { type FakeTimers, findFakeTimers, MAX_DELAY } from './fake-timers.ts';
import { realNow, realTimers } from './real-time.ts';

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

/** A pending timer, which can be set again on whichever timers are in use. */
interface Timer {
  previous: Timer;
  next: Timer;
  arm(): void;
}

/** `now()` is the source's reading plus `offset`. Fields, since V8 updates those in place. */
const time = { offset: 0, last: 0 };
/** Stands at both ends of the ring of pending timers. A `Set` would cost as much as the timer. */
const pending = {} as Timer;
/** The `setTimeout` at the last look. While it is the global one and real, nothing has changed. */
let seen: unknown;
let fake: FakeTimers | undefined;
/** Counts the changes of source. A fake timer from before the last one is gone with its source. */
let epoch = 0;
/** The epoch in which a poll is on its way. */
let pollingIn = -1;
/** Polls that may still keep the process alive. */
let pollsHeld = 0;

const unref = (handle: unknown): unknown => (handle as { unref?(): void }).unref?.();
const read = (): number => (fake ? fake.now() : performance.now());

function now(): number {
  if (seen !== setTimeout || fake) followSource();
  const reading = read() + time.offset;
  // Only a fake clock goes back: it was reset, which also drops its timers.
  if (reading < time.last) restart(read());
  else time.last = reading;
  return time.last;
}

function followSource(): void {
  const old = fake;
  seen = setTimeout;
  fake = findFakeTimers();
  pending.next ??= pending.previous = pending;
  if (fake?.id === old?.id) return;
  time.last = Math.max(time.last, (old ? old.now() : realNow()) + time.offset);
  restart(fake && read() < EARLIEST_DATE ? 0 : read());
}

/** Goes on from the last time, at this reading of the source, and moves every timer to it. */
function restart(reading: number): void {
  // A whole offset keeps sums of fake milliseconds exact.
  time.offset = Math.ceil(time.last - reading);
  time.last = read() + time.offset;
  epoch++;
  for (let timer = pending.next; timer !== pending; timer = timer.next) timer.arm();
}

/** Nothing tells when fake timers are removed, and an object that waits may never ask the time. */
function pollWhileFake(): void {
  if (!fake || pending.next === pending || pollingIn === epoch) return;
  const started = epoch;
  const [set] = realTimers();
  pollingIn = epoch;
  const handle = set(() => {
    if (started !== epoch) return;
    pollingIn = -1;
    now();
    pollWhileFake();
  }, POLL);
  if (pollsHeld-- <= 0) unref(handle);
}

function setTimer(callback: () => void, delay: number, background?: boolean): () => void {
  const due = now() + delay;
  const wasFake = fake;
  let handle: ReturnType<typeof setTimeout>;
  /** The `clearTimeout` that matches `handle`, while that has neither fired nor been cleared. */
  let clear: typeof clearTimeout | undefined;
  /** If `handle` is fake, its epoch. Given one that it has dropped, node:test clears another. */
  let fakeEpoch: number | undefined;
  let isOver = false;
  const disarm = (): void => {
    if ((fakeEpoch ?? epoch) === epoch) clear?.(handle);
    clear = undefined;
  };
  const arm = (left = Math.max(0, due - time.last)): void => {
    disarm();
    clear = clearTimeout;
    fakeEpoch = fake && epoch;
    handle = setTimeout(check, Math.min(Math.ceil(left), MAX_DELAY));
    // What a test left behind under fake timers must not keep its process from ending.
    if (background || (wasFake && !fake && left > GRACE)) unref(handle);
    else if (fake) pollsHeld = GRACE / POLL;
    pollWhileFake();
  };
  // Node may fire up to a millisecond early, and a long delay takes several rounds.
  const check = (): void => {
    clear = undefined;
    if (isOver) return;
    if (now() < due) {
      arm();
    } else {
      cancel();
      callback();
    }
  };
  const cancel = (): void => {
    if (isOver) return;
    isOver = true;
    timer.previous.next = timer.next;
    timer.next.previous = timer.previous;
    // Whoever keeps this function must not keep other timers through it.
    timer.previous = timer.next = timer;
    if (fake) now();
    disarm();
  };
  const timer: Timer = { previous: pending.previous, next: pending, arm };
  pending.previous = pending.previous.next = timer;
  arm(delay);
  return cancel;
}

/**
 * The default clock, on `performance.now` and `setTimeout`. It follows the fake timers of vitest,
 * Jest and node:test. When they are installed or removed, time goes on from where it was, and each
 * pending timer keeps the time that it had left.
 */
export const systemClock: Clock = { now, setTimer };
