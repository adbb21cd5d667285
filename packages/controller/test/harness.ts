import { Broadcast } from '@keyq/conflating-queue';
import { ManualClock } from '@keyq/testing/manual-clock';
import { settle } from '@keyq/testing/promises';
import { onTestFinished } from 'vitest';
import { Controller } from '../src/index.ts';

export const item = (name, revision = 1, more = {}) => ({ name, revision, ...more });

export function sourceOf(names) {
  const source = new Broadcast({ key: ({ name }) => name });
  source.pushAll(names.map((name) => item(name)));
  return source;
}

/** A controller reads a source once in a turn, so a change may take two to arrive. */
export async function turns() {
  await settle();
  await settle();
}

/** A controller on a manual clock, over a Broadcast of these keys. It records each run. */
export function start(names, handler = (_job) => {}, options = {}) {
  const { clock = new ManualClock(), source = sourceOf(names) } = options;
  const [runs, errors] = [[], []];
  const record = (job) => {
    runs.push({ ...job, at: clock.now() });
    return handler(job);
  };
  const controller = new Controller(source, record, {
    clock,
    onError: (error, job) => errors.push([error, job]),
    ...options,
    retry: { jitter: 0, ...options.retry },
  });
  onTestFinished(() => void controller.stop());
  const advance = async (time) => {
    await turns();
    await clock.advance(time);
    await turns();
  };
  const column = (name) => runs.map((run) => run[name]);
  return { controller, source, clock, runs, errors, advance, column };
}
