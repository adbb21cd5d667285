import { anObject, aString, checkOption, requireOption } from '@keyq/async/internal';
import { type BatchObservableCallback, type Meter, metrics } from '@opentelemetry/api';
import { type ControllerMember, internalsOf, type Member } from './member.ts';

export interface InstrumentOptions {
  /** Default: the meter `@keyq/workers` of the global provider, which must be set by now. */
  meter?: Meter | undefined;
}

/** The SDK's own buckets are meant for milliseconds. */
const SECONDS = {
  unit: 's',
  advice: {
    explicitBucketBoundaries: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10, 30, 60, 300],
  },
};

/**
 * Reports a pool or a work queue to OpenTelemetry, with its name as the attribute `keyq.name`,
 * until the returned function is called.
 */
export function instrument(
  name: string,
  member: Member | ControllerMember,
  options: InstrumentOptions = {},
): () => void {
  requireOption('instrument', 'name', name, aString);
  const { queue, pool, toMilliseconds } = internalsOf('instrument', member);
  checkOption('instrument', 'options', options, anObject);
  checkOption('instrument', 'meter', options.meter, anObject);
  const { meter = metrics.getMeter('@keyq/workers') } = options;
  const attributes = { 'keyq.name': name };

  const depth = meter.createObservableGauge('keyq.depth', {
    description: 'Entries in the queue, by state',
    unit: '{entry}',
  });
  const adds = meter.createObservableCounter('keyq.adds', {
    description: 'Pushes that added an entry',
    unit: '{push}',
  });
  const conflated = meter.createObservableCounter('keyq.conflated', {
    description: 'Pushes that met a queued entry with their key',
    unit: '{push}',
  });
  const retries = meter.createObservableCounter('keyq.retries', {
    description: 'Failures after which the entry was queued again',
    unit: '{retry}',
  });
  const longest = meter.createObservableGauge('keyq.longest_running', {
    description: 'How long the oldest running handler has run',
    unit: 's',
  });
  const waitTime = meter.createHistogram('keyq.wait_time', {
    description: 'From when an entry was due until it was taken',
    ...SECONDS,
  });
  const runTime = meter.createHistogram('keyq.run_time', {
    description: 'How long a handler ran',
    ...SECONDS,
  });

  // Apart from the rest, so that a backend which cannot be reached costs only the depth.
  const observeDepth: BatchObservableCallback = async (result) => {
    for (const [state, count] of Object.entries(await queue.counts())) {
      result.observe(depth, count, { ...attributes, 'keyq.state': state });
    }
  };
  const totals = [adds, conflated, retries, longest];
  const observeTotals: BatchObservableCallback = (result) => {
    const { stats } = queue;
    result.observe(adds, stats.added, attributes);
    result.observe(conflated, stats.conflated, attributes);
    result.observe(retries, stats.retried, attributes);
    if (pool) result.observe(longest, pool.longestRunning / 1000, attributes);
  };
  meter.addBatchObservableCallback(observeDepth, [depth]);
  meter.addBatchObservableCallback(observeTotals, totals);
  const unwatchWaits = queue.watchWaits((waited) => {
    waitTime.record((toMilliseconds?.(waited) ?? waited) / 1000, attributes);
  });
  const unwatchRuns = pool?.watchRuns((duration) => runTime.record(duration / 1000, attributes));

  return () => {
    meter.removeBatchObservableCallback(observeDepth, [depth]);
    meter.removeBatchObservableCallback(observeTotals, totals);
    unwatchWaits();
    unwatchRuns?.();
  };
}
