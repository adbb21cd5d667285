import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { TaskPool, WorkerPool, WorkQueue } from './index.ts';

it('stops a pool and closes a queue that is disposed', async () => {
  const queue = new WorkQueue();
  const pools = [new WorkerPool(queue, () => {}), new TaskPool()];
  for (const pool of pools) await pool[Symbol.asyncDispose]();
  expect([...pools.map((pool) => pool.workers), queue.isClosed]).toEqual([0, 0, false]);
  queue[Symbol.dispose]();
  expect(queue.isClosed).toBe(true);
});

it('defines disposal so that a bundle can leave out the classes it does not use', async () => {
  const { outputFiles } = await build({
    stdin: { contents: `export { inline } from '@keyq/workers'`, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  });
  const names = outputFiles[0].text.match(/(?<=^var |^function )\w+/gm);
  const wanted = ['inline', 'WorkQueue', 'WorkerPool', 'TaskPool'];
  expect(wanted.filter((name) => names.includes(name))).toEqual(['inline']);
});
