// Checked by `tsc`, and never run.
import type { SqliteWorkQueue, WorkQueueBackend } from './index.ts';

declare const queue: SqliteWorkQueue<number>;

queue satisfies WorkQueueBackend<unknown, unknown>;
queue.retryFailed({ transaction: true });
queue.clearFailed({ key: 'a', transaction: true });
