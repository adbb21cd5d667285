import { BaseQueue, type Clock, type PushResult, type WaitOptions } from '@keyq/async';
import { anObject, type Rule, requireOption } from '@keyq/async/internal';
import { Heap } from '@keyq/keyed-index';

export interface PriorityBufferOptions {
  clock?: Clock | undefined;
}

const CREATE = 'create PriorityBuffer';

const aPriority: Rule<number> = ['number', 'a number', (value) => !Number.isNaN(value)];

/**
 * A queue that is never full, and gives the highest priority first, oldest first among equals.
 * Pushing and taking are O(log n).
 */
export class PriorityBuffer<T> extends BaseQueue<T> {
  /** Ranked by the negated priority, since a heap gives its lowest first. */
  readonly #heap: Heap<T>;

  constructor(options: PriorityBufferOptions = {}) {
    requireOption(CREATE, 'options', options, anObject);
    const heap = new Heap<T>();
    super(CREATE, heap, { clock: options.clock });
    this.#heap = heap;
  }

  /** Returns `'added'`, or `'closed'`. */
  push(item: T, priority = 0): PushResult {
    requireOption('push', 'priority', priority, aPriority);
    if (this.isClosed) return this.record('closed');
    this.#heap.add(item, -priority);
    return this.record('added');
  }

  /** Pushes each item in turn, all at one priority, and returns the results. */
  pushAll(items: Iterable<T>, priority = 0): PushResult[] {
    const results: PushResult[] = [];
    for (const item of items) results.push(this.push(item, priority));
    return results;
  }

  /** As `push`, but rejects with `ClosedError` if closed, or on an aborted signal. Never waits. */
  put(item: T, priority = 0, options?: WaitOptions): Promise<PushResult> {
    requireOption('push', 'priority', priority, aPriority);
    return this.pushWhenRoom(undefined, false, () => this.push(item, priority), options);
  }
}
