import type { Clock } from './clock.ts';
import { type Failure, failureOf, throwIfFailed } from './failure.ts';
import { aClock, checkOption, type Rule, requireOption } from './options.ts';
import type { Queue, WaitOptions } from './queue.ts';
import { WaitList } from './wait-list.ts';

export interface SelectOptions extends WaitOptions {
  /** Times the `timeout`. */
  clock?: Clock | undefined;
}

const aListOfQueues: Rule<Partial<Queue<unknown> | undefined>[]> = [
  'object',
  'an array of queues',
  (value) => Array.isArray(value) && value.every((queue) => typeof queue?.ready === 'function'),
];

/** When each queue was last chosen. The one that has gone longest without is next. */
const lastTurns = /* @__PURE__ */ new WeakMap<Queue<unknown>, number>();
let turn = 0;

function choose<Q extends Queue<unknown>>(queues: readonly Q[]): Q | undefined {
  let chosen: Q | undefined;
  let oldest = Infinity;
  for (const queue of queues) {
    const isEmpty = queue.isEmpty;
    if (isEmpty) throwIfFailed(queue);
    const lastTurn = lastTurns.get(queue) ?? 0;
    if (!isEmpty && lastTurn < oldest) {
      chosen = queue;
      oldest = lastTurn;
    }
  }
  if (chosen) lastTurns.set(chosen, ++turn);
  return chosen;
}

/**
 * Waits until one of the queues has an item and resolves with that queue, taking turns among
 * several, or with `undefined` once all are closed and empty. It takes nothing, and leaves nothing
 * behind on the other queues. Rejects on abort or timeout, and with the error of a queue that has
 * failed and is empty.
 */
export function select<Q extends Queue<unknown>>(
  queues: readonly Q[],
  options?: SelectOptions,
): Promise<Q | undefined> {
  requireOption('select', 'queues', queues, aListOfQueues);
  checkOption('select', 'clock', options?.clock, aClock);
  const list = [...queues];
  const isDecided = (): boolean =>
    list.some((queue) => !queue.isEmpty || failureOf(queue)) ||
    list.every((queue) => queue.isClosed);

  /** Set if a `ready` rejects, which is how a queue that is not keyq's own shows a failure. */
  let failure: Failure | undefined;

  const watchAll = (serve: () => void): (() => void) => {
    const ended = new AbortController();
    const watch = (queue: Q): void => {
      queue.ready({ signal: ended.signal }).then(
        (hadItem) => {
          if (isDecided()) serve();
          else if (hadItem) watch(queue);
        },
        (error) => {
          if (ended.signal.aborted) return;
          failure = { error };
          serve();
        },
      );
    };
    for (const queue of list) watch(queue);
    // With a reason given, no DOMException and stack trace are made.
    return () => ended.abort(null);
  };
  const read = (): Q | undefined => {
    if (failure) throw failure.error;
    return choose(list);
  };
  return new WaitList(options?.clock).wait(read, options, isDecided(), watchAll);
}
