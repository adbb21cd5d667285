import type { DurableWorkQueue } from '@keyq/durable';

export type Open = (options?: Record<string, unknown>) => DurableWorkQueue<unknown>;

/** Gives the way to open handles on a new queue, all with these options. They close after the test. */
export type Prepare = (shared?: Record<string, unknown>) => Open;

export const whenAborted = (signal: AbortSignal): Promise<unknown> =>
  signal.aborted
    ? Promise.resolve()
    : new Promise((resolve) => signal.addEventListener('abort', resolve));
