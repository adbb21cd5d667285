import { BaseQueue, type Clock, type PushResult, type WaitOptions } from '@keyq/async';
import { aCount, aFunction, anObject, checkOption, requireOption } from '@keyq/async/internal';
import { Deque } from '@keyq/keyed-index';

export interface UnboundedBufferOptions {
  /** The size at which `onHighWater` is called. It refuses nothing. */
  highWaterMark?: number | undefined;
  /** Called each time that a push brings the size up to the mark, once that push is complete. */
  onHighWater?: ((size: number) => void) | undefined;
  clock?: Clock | undefined;
}

const CREATE = 'create UnboundedBuffer';

/** A first-in, first-out queue that is never full. Its only limit is memory. */
export class UnboundedBuffer<T> extends BaseQueue<T> {
  readonly #items: Deque<T>;
  /** 0, which no push brings the size to, if there is no `#onHighWater`. */
  readonly #highWaterMark: number = 0;
  readonly #onHighWater: ((size: number) => void) | undefined;

  constructor(options: UnboundedBufferOptions = {}) {
    requireOption(CREATE, 'options', options, anObject);
    const { highWaterMark, onHighWater, clock } = options;
    const items = new Deque<T>();
    super(CREATE, items, { clock });
    checkOption(CREATE, 'onHighWater', onHighWater, aFunction);
    (onHighWater ? requireOption : checkOption)(CREATE, 'highWaterMark', highWaterMark, aCount);
    this.#items = items;
    this.#onHighWater = onHighWater;
    if (onHighWater) this.#highWaterMark = highWaterMark!;
  }

  /** Returns `'added'`, or `'closed'`. */
  push(item: T): PushResult {
    if (this.isClosed === true) return this.record('closed');
    const items = this.#items;
    items.push(item);
    this.record('added');
    if (items.size === this.#highWaterMark) this.#onHighWater!(items.size);
    return 'added';
  }

  /** Pushes each item in turn, and returns the results. */
  pushAll(items: Iterable<T>): PushResult[] {
    const results: PushResult[] = [];
    for (const item of items) results.push(this.push(item));
    return results;
  }

  /** As `push`, but rejects with `ClosedError` if closed, or on an aborted signal. Never waits. */
  put(item: T, options?: WaitOptions): Promise<PushResult> {
    return this.pushWhenRoom(undefined, false, () => this.push(item), options);
  }
}
