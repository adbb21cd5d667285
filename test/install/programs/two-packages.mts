// Each of these packages carries its own copy of what they share.
import { ConflatingQueue, select, TimeoutError } from '@keyq/conflating-queue';
import { PermanentError, WorkQueue } from '@keyq/work-queue';
import { Registry, WorkerPool } from '@keyq/workers';

const work = new WorkQueue<string, number>();
const results = new ConflatingQueue({
  key: (result: { key: string; value: number }) => result.key,
});
const pool = new WorkerPool(
  work,
  ({ key, value }) => {
    if (value < 0) throw new PermanentError('negative');
    results.push({ key, value });
  },
  { onError() {} },
);
const registry = new Registry();
registry.register('work', work);
registry.register('pool', pool);

work.push('a', 1);
work.push('a', 2);
work.push('b', -1);
await registry.flushAll();
const late = await work.take({ timeout: 1 }).catch((error) => error instanceof TimeoutError);
const result = (await select([results]))?.shift();
console.log(JSON.stringify([result, work.failed().map(({ attempts }) => attempts), late]));
await registry.stopAll();
