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

/** `setTimeout` fires at once when given more than this. */
const MAX_DELAY = 0x7fff_ffff;

/** The default clock, on `performance.now` and `setTimeout`. */
export const systemClock: Clock = {
  now: () => performance.now(),
  setTimer(callback, delay, background) {
    const due = performance.now() + delay;
    let timer: ReturnType<typeof setTimeout>;
    const arm = (left: number): void => {
      timer = setTimeout(check, Math.min(Math.ceil(left), MAX_DELAY));
      if (background) (timer as { unref?(): void }).unref?.();
    };
    // Node may fire up to a millisecond early, and a long delay takes several rounds.
    const check = (): void => {
      const left = due - performance.now();
      if (left > 0) arm(left);
      else callback();
    };
    arm(delay);
    return () => clearTimeout(timer);
  },
};
