const specifiers = require('./specifiers.json');

test.each(specifiers)('requires %s', (specifier) => {
  expect(Object.keys(require(specifier))).not.toEqual([]);
});

test.each(['keyq', 'keyq/workers', '@keyq/workers'])('%s works under fake timers', async (name) => {
  const { WorkerPool, WorkQueue } = require(name);
  jest.useFakeTimers();
  const [queue, handler] = [new WorkQueue(), jest.fn()];
  const pool = new WorkerPool(queue, handler);
  queue.push('a', 1, { delay: 3_600_000 });
  await jest.advanceTimersByTimeAsync(3_599_999);
  expect(handler).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(1);
  await pool.flush();
  await pool.stop();
  expect(handler).toHaveBeenCalledTimes(1);
});

test.each(['keyq/sqlite', '@keyq/sqlite'])('%s finds its driver', async (name) => {
  const queue = new (require(name).SqliteWorkQueue)({ path: ':memory:', name: 'jobs' });
  expect(await queue.push('a', 1)).toBe('added');
  await queue.close();
});
