import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const HOUR = 3_600_000;

it.each([
  [
    'exits when its pools have nothing to do, without a stop',
    `const concurrency = { max: 4, growAfter: ${HOUR}, idleTimeout: ${HOUR}, min: 0 };
     new WorkerPool(queue, () => console.log('ran'), { concurrency, timeout: ${HOUR} });
     new TaskPool({ interval: ${HOUR} });
     queue.push('a', 1);`,
  ],
  [
    'stays for delayed work',
    `new WorkerPool(queue, () => console.log('ran'));
     queue.push('a', 1, { delay: 50 });`,
  ],
  [
    'stays for work that an elastic pool has yet to grow for',
    `const pool = new TaskPool({ concurrency: { max: 2, growAfter: 10 } });
     console.log(await pool.submit(() => pool.submit(() => 'ran')));`,
  ],
  [
    'exits after a stop that leaves delayed work',
    `const pool = new WorkerPool(queue, () => console.log('ran'), { concurrency: 2 });
     queue.pushAll([{ value: 1 }, { value: 2, delay: ${HOUR} }]);
     setTimeout(() => pool.stop({ timeout: ${HOUR} }), 20);`,
  ],
])('a process %s', async (_, body) => {
  const program = `import { TaskPool, WorkerPool, WorkQueue } from '@keyq/workers';
    const queue = new WorkQueue();
    ${body}`;
  const args = ['--input-type=module', '-e', program];
  const options = { cwd: import.meta.dirname, timeout: 60_000 };
  const output = await promisify(execFile)(process.execPath, args, options);
  expect(output).toEqual({ stdout: 'ran\n', stderr: '' });
});
