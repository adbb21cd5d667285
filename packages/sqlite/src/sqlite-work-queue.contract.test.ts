import { realTime } from '@keyq/testing/contracts/work-queue/harness';
import { wholeContract } from '@keyq/testing/contracts/work-queue/run-control';
import { fakeTime } from '@keyq/testing/fake-time';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { openFile } from './driver.ts';
import { SqliteWorkQueue } from './index.ts';

wholeContract('SqliteWorkQueue on a file', {
  ordered: true,
  create: (options) => ({
    queue: new SqliteWorkQueue({ ...options, path: temporaryFile(), name: 'contract' }),
    time: realTime(),
  }),
});

wholeContract("SqliteWorkQueue on the caller's database", {
  ordered: true,
  create(options) {
    const time = fakeTime();
    const database = openFile(':memory:');
    const queue = new SqliteWorkQueue({ ...options, database, name: 'contract' });
    return { queue, time, dispose: () => database.close() };
  },
});
