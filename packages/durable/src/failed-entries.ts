import type { Awaitable } from '@keyq/work-queue';
import type { StoreRules } from './options.ts';
import { andThen, type PageStep } from './paging.ts';
import { planRetries } from './retries.ts';
import type { StoreRouter } from './store-router.ts';

/** A handle's changes to the failed entries. Each goes in pages, with other calls between them. */
export class FailedEntries {
  readonly #rules: StoreRules;
  readonly #router: StoreRouter;

  constructor(rules: StoreRules, router: StoreRouter) {
    this.#rules = rules;
    this.#router = router;
  }

  get #isBounded(): boolean {
    const { max, age } = this.#rules.keepFailed;
    return max < Infinity || age < Infinity;
  }

  /** Runs `next` once nothing is stored beyond the bounds of `keepFailed`. */
  afterPruning<R>(next: () => Awaitable<R>): Awaitable<R> {
    if (!this.#isBounded) return next();
    // It may be undone with a caller's transaction, since it is done again before each read.
    return andThen(
      this.#router.tidy((store, after) => store.pruneFailed(after)),
      next,
    );
  }

  /** `onQueued` is called after each page, so that workers need not wait for the last. */
  retry(id: string | undefined, joins: boolean, onQueued: () => void): Awaitable<number> {
    const step: PageStep = (store, after) =>
      andThen(store.failuresToRetry(id, after), ({ items, later, next }) => {
        const retries = planRetries(items, this.#rules.values, later);
        return andThen(retries.length > 0 ? store.retryFailed(retries) : 0, (count) => {
          onQueued();
          return { count, next };
        });
      });
    return this.#change(joins, step);
  }

  clear(id: string | undefined, joins: boolean): Awaitable<number> {
    return this.#change(joins, (store, after) => store.clearFailed(id, after));
  }

  /** Mostly one page does all the pruning. The change begins in the same turn, and keeps its order. */
  #change(joins: boolean, step: PageStep): Awaitable<number> {
    const router = this.#router;
    if (!this.#isBounded) return router.writePages(joins, step);
    let hasBegun = false;
    const pruneFirst: PageStep = (store, after) =>
      after
        ? step(store, after)
        : andThen(store.pruneFailed(), ({ next }) => {
            hasBegun = !next;
            return hasBegun ? step(store, undefined) : { count: 0 };
          });
    return andThen(router.writePages(joins, pruneFirst), (count) =>
      hasBegun ? count : this.afterPruning(() => router.writePages(joins, step)),
    );
  }
}
