import { ClosedError, WaitGroup } from '@keyq/async';
import { aFunction, requireOption } from '@keyq/async/internal';
import type {
  Awaitable,
  IdleOptions,
  PushResult,
  RepeatOptions,
  WorkQueueBackend,
} from '@keyq/work-queue';
import { checkItems, checkPushOptions, checkRepeat } from '@keyq/work-queue/internal';
import type { PoolJob } from './job.ts';
import type { PoolHandler } from './worker-pool-options.ts';

/** The producing side of a work queue, and the `flush` and `stop` of its pool. */
export interface InlineQueue<K, V>
  extends Pick<WorkQueueBackend<K, V>, 'push' | 'pushAll' | 'put' | 'idle' | 'close'> {
  flush(options?: IdleOptions): Promise<void>;
  stop(): Promise<boolean>;
}

const repeat = (options?: RepeatOptions): void => void checkRepeat(options);

/**
 * A stand-in for a queue and its pool, for tests. `push` runs the handler at once, and answers when
 * the handler has ended. Nothing conflates, waits, is retried or repeats, and errors reach the caller.
 */
export function inline<K = unknown, V = unknown>(handler: PoolHandler<K, V>): InlineQueue<K, V> {
  requireOption('create inline', 'handler', handler, aFunction);
  const running = new WaitGroup();
  let isClosed = false;

  const run = (key: K | undefined, value: V): Awaitable<PushResult> => {
    if (isClosed) return 'closed';
    const { signal } = new AbortController();
    const job = { key: key as K, value, attempt: 1, signal };
    // Not enumerable, as on a pool's job, so that a test may compare the job with a plain object.
    Object.defineProperty(job, 'repeat', { value: repeat });
    const result = handler(job as PoolJob<K, V>);
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') {
      return 'added';
    }
    return track(Promise.resolve(result).then(() => 'added'));
  };
  const track = <T>(promise: Promise<T>): Promise<T> => {
    running.add();
    return promise.finally(() => running.done());
  };
  const close = (): void => {
    isClosed = true;
  };

  return {
    push(key, value, options) {
      checkPushOptions(options);
      return run(key, value);
    },
    pushAll(items) {
      const checked = checkItems(items);
      const runInTurn = async (): Promise<PushResult[]> => {
        const results: PushResult[] = [];
        for (const { key, value } of checked) {
          const result = run(key, value);
          results.push(typeof result === 'string' ? result : await result);
        }
        return results;
      };
      return track(runInTurn());
    },
    async put(key, value, options) {
      checkPushOptions(options);
      options?.signal?.throwIfAborted();
      if (isClosed) throw new ClosedError();
      return run(key, value);
    },
    idle: (options) => running.wait(options),
    flush: (options) => running.wait(options),
    close,
    async stop() {
      close();
      await running.wait();
      return true;
    },
  };
}
