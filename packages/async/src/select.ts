import type { Clock } from './clock.ts';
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
    const lastTurn = lastTurns.get(queue) ?? 0;
    if (!queue.isEmpty && lastTurn < oldest) {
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
 * behind on the other queues. Rejects on abort or timeout.
 */
export function select<Q extends Queue<unknown>>(
  queues: readonly Q[],
  options?: SelectOptions,
): Promise<Q | undefined> {
  requireOption('select', 'queues', queues, aListOfQueues);
  checkOption('select', 'clock', options?.clock, aClock);
  const list = [...queues];
  const isDecided = (): boolean =>
    list.some((queue) => !queue.isEmpty) || list.every((queue) => queue.isClosed);

  const watchAll = (serve: () => void): (() => void) => {
    const ended = new AbortController();
    const watch = (queue: Q): void => {
      queue.ready({ signal: ended.signal }).then(
        (hadItem) => {
          if (isDecided()) serve();
          else if (hadItem) watch(queue);
        },
        // Only our own abort rejects it.
        () => {},
      );
    };
    for (const queue of list) watch(queue);
    // With a reason given, no DOMException and stack trace are made.
    return () => ended.abort(null);
  };
  return new WaitList(options?.clock).wait(() => choose(list), options, isDecided(), watchAll);
}
