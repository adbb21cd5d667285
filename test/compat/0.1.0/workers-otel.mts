import { TaskPool, WorkerPool, WorkQueue } from '@keyq/workers';
import { type InstrumentOptions, instrument } from '@keyq/workers/otel';
import { metrics } from '@opentelemetry/api';
import { type DataPoint, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { check, is } from './check.mjs';
import { OwnBackend } from './own-backend.mjs';

class Reader extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
}

const reader = new Reader();
const provider = new MeterProvider({ readers: [reader] });

/** A gauge's or a counter's value, or a histogram's count. */
async function read(name: string, metric: string, state?: string): Promise<number | undefined> {
  const { resourceMetrics } = await reader.collect();
  const value = resourceMetrics.scopeMetrics
    .flatMap((scope) => scope.metrics)
    .filter(({ descriptor }) => descriptor.name === metric)
    .flatMap(({ dataPoints }): DataPoint<number | { count: number }>[] => dataPoints)
    .find(({ attributes: a }) => a['keyq.name'] === name && a['keyq.state'] === state)?.value;
  return typeof value === 'object' ? value.count : value;
}

await check("instrument measures a pool on a user's backend", async () => {
  const backend = new OwnBackend<number>();
  const pool = new WorkerPool(backend, (job) => job.key === 'b' && Promise.reject(new Error()), {
    onError() {},
  });
  const options: InstrumentOptions = { meter: provider.getMeter('compat') };
  const ends = [instrument('pool', pool, options), instrument('backend', backend, options)];
  for (const key of ['a', 'a', 'b']) backend.push(key, 1);
  await pool.flush();
  await pool.stop();
  for (const name of ['pool', 'backend']) {
    is(await read(name, 'keyq.adds'), 2);
    is(await read(name, 'keyq.conflated'), 1);
    is(await read(name, 'keyq.retries'), 1);
    is(await read(name, 'keyq.wait_time'), 3);
    is(await read(name, 'keyq.depth', 'failed'), 1);
    for (const state of ['waiting', 'delayed', 'active']) {
      is(await read(name, 'keyq.depth', state), 0);
    }
  }
  is(await read('pool', 'keyq.run_time'), 3);
  is(await read('pool', 'keyq.longest_running'), 0);

  for (const end of ends) end();
  backend.push('c', 1);
  await backend.take();
  is(await read('backend', 'keyq.wait_time'), 3);
});

await check('instrument uses the global provider by default', async () => {
  metrics.setGlobalMeterProvider(provider);
  await using tasks = new TaskPool();
  const queue = new WorkQueue<string, number>();
  instrument('tasks', tasks);
  instrument('queue', queue);
  await tasks.submit(() => {});
  queue.push('a', 1);
  is(await read('tasks', 'keyq.adds'), 1);
  is(await read('queue', 'keyq.depth', 'waiting'), 1);
});
