import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { expect, it, onTestFinished } from 'vitest';
import { TaskPool, WorkerPool, WorkQueue } from '../index.ts';
import { instrument } from './otel.ts';

function setUp(temporality) {
  const exporter = new InMemoryMetricExporter(temporality);
  const reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 3_600_000 });
  const provider = new MeterProvider({ readers: [reader] });
  onTestFinished(() => provider.shutdown());
  const collect = async () => {
    exporter.reset();
    await provider.forceFlush();
    const metrics = exporter.getMetrics()[0]?.scopeMetrics[0]?.metrics ?? [];
    const points = metrics.flatMap(({ descriptor, dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [
        [descriptor.name, ...Object.values(attributes)].join(' '),
        typeof value === 'number' ? value : { count: value.count, sum: value.sum },
      ]),
    );
    return Object.fromEntries(points);
  };
  return { meter: provider.getMeter('test'), collect };
}

it("reports a pool's depth, totals and times", async () => {
  const { meter, collect } = setUp(AggregationTemporality.CUMULATIVE);
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock, retry: { minDelay: 60_000 } });
  const { calls, handler } = manualHandler();
  instrument('users', new WorkerPool(queue, handler, { clock, onError() {} }), { meter });
  for (const key of 'abcdc') queue.push(key, 1);
  await clock.advance(2000);
  await calls[0].fail('boom');
  await clock.advance(500);
  expect(await collect()).toEqual({
    'keyq.depth users waiting': 2,
    'keyq.depth users delayed': 1,
    'keyq.depth users active': 1,
    'keyq.depth users failed': 0,
    'keyq.adds users': 4,
    'keyq.conflated users': 1,
    'keyq.retries users': 1,
    'keyq.wait_time users': { count: 2, sum: 2 },
    'keyq.run_time users': { count: 1, sum: 2 },
    'keyq.longest_running users': 0.5,
  });
});

it('reports the waits of a task pool with an interval in seconds too', async () => {
  const { meter, collect } = setUp(AggregationTemporality.CUMULATIVE);
  const clock = new ManualClock();
  const tasks = new TaskPool({ clock, interval: 1000 });
  const { calls, handler } = manualHandler();
  instrument('tasks', tasks, { meter });
  tasks.submit(handler);
  tasks.submit(handler);
  await clock.advance(3500);
  await calls[0].finish();
  expect(await collect()).toMatchObject({ 'keyq.wait_time tasks': { count: 2, sum: 2.5 } });
});

it('keeps members apart, and stops reporting one when told', async () => {
  const { meter, collect } = setUp(AggregationTemporality.DELTA);
  const queue = new WorkQueue();
  const tasks = new TaskPool();
  instrument('queue', queue, { meter });
  const end = instrument('tasks', tasks, { meter });
  queue.pushAll([{ value: 1 }, { value: 2 }]);
  await tasks.submit(() => {});
  await tasks.idle();
  expect(await collect()).toMatchObject({ 'keyq.adds queue': 2, 'keyq.adds tasks': 1 });
  end();
  await tasks.submit(() => {});
  expect(Object.keys(await collect()).filter((name) => name.includes('tasks'))).toEqual([]);
});
