import type { Clock, PushResult, Queue, WaitOptions } from '@keyq/async';
import { ManualClock } from '../../manual-clock.ts';

/** A queue under test, and how to feed it values that never conflate with one another. */
export interface QueueSubject {
  queue: Queue<unknown>;
  push(value: unknown): PushResult;
  /** Only for queues that have a capacity. */
  put?(value: unknown, options?: WaitOptions): Promise<PushResult>;
  /** The value inside an item. Default: the item itself. */
  unwrap?(item: never): unknown;
}

export type CreateSubject = (options: { clock: Clock; capacity?: number }) => QueueSubject;

export interface PreparedSubject {
  queue: Queue<unknown>;
  clock: ManualClock;
  push(...values: unknown[]): PushResult[];
  put(value: unknown, options?: WaitOptions): Promise<PushResult>;
  value(item: unknown): unknown;
  values(items: unknown[]): unknown[];
}

/** A new subject on a manual clock, in the form that the contract's tests use. */
export function prepare(create: CreateSubject, options?: { capacity: number }): PreparedSubject {
  const clock = new ManualClock();
  const subject = create({ clock, ...options });
  const value = (item: unknown): unknown => (subject.unwrap ? subject.unwrap(item as never) : item);
  return {
    queue: subject.queue,
    clock,
    push: (...values) => values.map((each) => subject.push(each)),
    put: (each, waitOptions) => subject.put!(each, waitOptions),
    value,
    values: (items) => items.map(value),
  };
}
