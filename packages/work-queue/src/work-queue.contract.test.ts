import { manualTime, realTime } from '@keyq/testing/contracts/work-queue/harness';
import { wholeContract } from '@keyq/testing/contracts/work-queue/run-control';
import { ManualClock } from '@keyq/testing/manual-clock';
import { WorkQueue } from './work-queue.ts';

const manual = {
  ordered: true,
  create(options) {
    const clock = new ManualClock();
    return { queue: new WorkQueue({ ...options, clock }), time: manualTime(clock) };
  },
};

const real = {
  ordered: true,
  create: (options) => ({ queue: new WorkQueue(options), time: realTime() }),
};

wholeContract('WorkQueue', manual);
wholeContract('WorkQueue on the system clock', real);
