import { workQueueContract } from '@keyq/testing/contracts/work-queue/contract';
import { manualTime, realTime } from '@keyq/testing/contracts/work-queue/harness';
import { ManualClock } from '@keyq/testing/manual-clock';
import { WorkQueue } from './work-queue.ts';

workQueueContract('WorkQueue', {
  ordered: true,
  create(options) {
    const clock = new ManualClock();
    return { queue: new WorkQueue({ ...options, clock }), time: manualTime(clock) };
  },
});

workQueueContract('WorkQueue on the system clock', {
  ordered: true,
  create: (options) => ({ queue: new WorkQueue(options), time: realTime() }),
});
