import type { WaitOptions } from './queue.ts';
import type { WaitList } from './wait-list.ts';

/**
 * Settles as `work` does, unless the wait ends first: by its options, or with `undefined` when the
 * list is served. The signal given to `work` aborts in every case, and `work` need not heed it.
 */
export function waitThrough<R>(
  list: WaitList,
  work: (signal: AbortSignal) => Promise<R>,
  options: WaitOptions | undefined,
): Promise<R | undefined> {
  let outcome: Promise<R> | undefined;
  const start = (serve: () => void): (() => void) => {
    const ended = new AbortController();
    const promise = work(ended.signal);
    const settle = (): void => {
      outcome = promise;
      serve();
    };
    promise.then(settle, settle);
    // With a reason given, no DOMException and stack trace are made.
    return () => ended.abort(null);
  };
  return list.wait(() => outcome, options, false, start);
}
