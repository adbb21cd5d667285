import { temporaryFile } from '@keyq/testing/durable-files';
import { fakeTime } from '@keyq/testing/fake-time';
import { workQueueContract } from '@keyq/testing/work-queue-contract';
import { realTime } from '@keyq/testing/work-queue-harness';
import { openFile } from './driver.ts';
import { SqliteWorkQueue } from './index.ts';

workQueueContract('SqliteWorkQueue on a file', {
  ordered: true,
  create: (options) => ({
    queue: new SqliteWorkQueue({ ...options, path: temporaryFile(), name: 'contract' }),
    time: realTime(),
  }),
});

workQueueContract("SqliteWorkQueue on the caller's database", {
  ordered: true,
  create(options) {
    const time = fakeTime();
    const database = openFile(':memory:');
    const queue = new SqliteWorkQueue({ ...options, database, name: 'contract' });
    return { queue, time, dispose: () => database.close() };
  },
});
