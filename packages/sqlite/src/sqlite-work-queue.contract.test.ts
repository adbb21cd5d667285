import { workQueueContract } from '@keyq/testing/contracts/work-queue/contract';
import { realTime } from '@keyq/testing/contracts/work-queue/harness';
import { fakeTime } from '@keyq/testing/fake-time';
import { temporaryFile } from '@keyq/testing/temporary-file';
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
