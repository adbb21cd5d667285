import { type Clock, type Queue, systemClock } from '@keyq/async';
import {
  aCapacity,
  aClock,
  anObject,
  aSignal,
  checkOption,
  type OnQueued,
  requireOption,
  throwIfFailed,
  WaitList,
} from '@keyq/async/internal';

export interface FrameOptions {
  /** The most items in one frame. Default: no limit. */
  max?: number | undefined;
  /** Ends the loop by throwing `signal.reason`. */
  signal?: AbortSignal | undefined;
  /** Times the batches when no frame comes. */
  clock?: Clock | undefined;
}

/** Milliseconds between batches in a runtime without animation frames. */
const FRAME = 16;
/** How long to wait for a frame, which a hidden tab or an iframe out of view never gets. */
const FRAME_TIMEOUT = 100;

/** Calls back at the next frame, or by timer. Returns a function that cancels both. */
function onFrame(callback: () => void, clock: Clock): () => void {
  if (typeof requestAnimationFrame !== 'function') return clock.setTimer(callback, FRAME);
  const request = requestAnimationFrame(callback);
  const cancelTimer = clock.setTimer(callback, FRAME_TIMEOUT);
  return () => {
    cancelAnimationFrame(request);
    cancelTimer();
  };
}

/**
 * Yields one non-empty batch per animation frame, drawn in that frame, until the queue is closed
 * and empty. While the queue is empty it asks for no frame. On abort it throws and takes nothing.
 * If the queue has failed, it throws that error after the last batch.
 */
export function frames<T>(queue: Queue<T>, options: FrameOptions = {}): AsyncIterable<T[]> {
  const action = 'batch by frame';
  requireOption(action, 'queue', queue, ['object', 'a Queue', (it: Partial<Queue<T>>) => it.ready]);
  checkOption(action, 'options', options, anObject);
  const { max, signal, clock = systemClock } = options;
  checkOption(action, 'max', max, aCapacity);
  checkOption(action, 'signal', signal, aSignal);
  checkOption(action, 'clock', clock, aClock);

  const untilFrame: OnQueued = (serve) => {
    const over = new AbortController();
    let cancel: (() => void) | undefined;
    const schedule = (hasItems: boolean): void => {
      if (!hasItems) serve();
      else if (!over.signal.aborted) cancel = onFrame(serve, clock);
    };
    queue.ready({ signal: over.signal }).then(schedule, serve);
    return () => {
      over.abort(null);
      cancel?.();
    };
  };

  return {
    [Symbol.asyncIterator](): AsyncIterator<T[]> {
      const waits = new WaitList(clock);
      let ended = false;
      const read = (): IteratorResult<T[]> | Promise<IteratorResult<T[]>> => {
        const items = ended || queue.isEmpty ? [] : queue.drain(max);
        if (items.length > 0) return { value: items, done: false };
        if (!ended && queue.isClosed) {
          ended = true;
          throwIfFailed(queue);
        }
        // If it is still open, another consumer took the items before the frame.
        return ended ? { value: undefined, done: true } : next();
      };
      const next = (): Promise<IteratorResult<T[]>> =>
        waits.wait(read, ended ? undefined : { signal }, ended, untilFrame);
      return {
        next,
        return() {
          ended = true;
          waits.serveAll();
          return next();
        },
      };
    },
  };
}
