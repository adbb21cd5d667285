import type { Awaitable } from '@keyq/work-queue';
import type { Cursor, Progress, Store } from './store.ts';

/** No page has more entries, so that none holds a store or the event loop for long. */
export const PAGE_ENTRIES = 1000;
/** A page takes no more entries once their values add up to this. */
export const PAGE_BYTES = 2 ** 23;

/** Does one page of a walk, from the start if there is no `after`. */
export type PageStep = (store: Store, after: Cursor | undefined) => Awaitable<Progress>;

/** As `then`, but at once if the answer is there: a caller's transaction may end with this turn. */
export function andThen<T, R>(
  answer: Awaitable<T>,
  next: (value: T) => Awaitable<R>,
): Awaitable<R> {
  return answer instanceof Promise ? answer.then(next) : next(answer);
}

/** Does the pages that follow `done`, and adds up all the counts. */
export function finishPages(step: PageStep, store: Store, done: Progress): Awaitable<number> {
  let { count, next } = done;
  while (next) {
    const answer = step(store, next);
    if (answer instanceof Promise) {
      return answer.then((page) =>
        finishPages(step, store, { ...page, count: count + page.count }),
      );
    }
    count += answer.count;
    next = answer.next;
  }
  return count;
}
