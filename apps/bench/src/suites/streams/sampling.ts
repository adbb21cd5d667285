import { setImmediate } from 'node:timers/promises';
import { ConflatingQueue, conflate } from '@keyq/conflating-queue';
import { auditTime, from, groupBy, mergeMap, type Observable, Subject } from 'rxjs';
import type { Update } from '../../feeds.ts';
import type { Row, Trial } from '../../suite.ts';
import { createUpdates, key, type Spread } from './updates.ts';

const UPDATES = 300_000;
/** The feed gives the event loop a turn after this many updates, as a socket would. */
const CHUNK = 1000;
const WINDOW = 16;

type Deliver = (update: Update) => void;
type Pipeline = (updates: Update[], deliver: Deliver) => Promise<unknown>;

/** Not a generator, whose own cost would hide that of its readers. */
function pulled(updates: Update[]): AsyncIterableIterator<Update> {
  let next = 0;
  return {
    next() {
      if (next === updates.length) return Promise.resolve({ done: true, value: undefined });
      const result = { done: false, value: updates[next++]! };
      return next % CHUNK === 0 ? setImmediate(result) : Promise.resolve(result);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

async function pushed(updates: Update[], push: Deliver): Promise<void> {
  for (let start = 0; start < updates.length; start += CHUNK) {
    for (let i = start; i < start + CHUNK; i++) push(updates[i]!);
    await setImmediate();
  }
}

function audit(source: Observable<Update>, deliver: Deliver): Promise<void> {
  const perKey = mergeMap((group: Observable<Update>) => group.pipe(auditTime(WINDOW)));
  return source.pipe(groupBy(key), perKey).forEach(deliver);
}

async function deliverAll(batches: AsyncIterable<Update[]>, deliver: Deliver): Promise<void> {
  for await (const batch of batches) for (const update of batch) deliver(update);
}

const PIPELINES: Record<string, Pipeline> = {
  conflate: (updates, deliver) =>
    deliverAll(conflate(pulled(updates), { key }).batches({ interval: WINDOW }), deliver),
  'RxJS from': (updates, deliver) => audit(from(pulled(updates)), deliver),
  ConflatingQueue(updates, deliver) {
    const queue = new ConflatingQueue({ key });
    pushed(updates, (update) => queue.push(update)).then(() => queue.close());
    return deliverAll(queue.batches({ interval: WINDOW }), deliver);
  },
  'RxJS Subject'(updates, deliver) {
    const subject = new Subject<Update>();
    const done = audit(subject, deliver);
    pushed(updates, (update) => subject.next(update)).then(() => subject.complete());
    return done;
  },
};

/** What is delivered on the way depends on timing. Each key's final value must agree. */
function trial(pipeline: Pipeline, spread: Spread): Trial {
  const updates = createUpdates(UPDATES, spread);
  return {
    operations: UPDATES,
    prepare: () => async () => {
      const latest = new Map<unknown, number>();
      await pipeline(updates, (update) => latest.set(update.key, update.seq));
      return [...latest.values()].reduce((sum, seq) => sum + seq);
    },
  };
}

export const samplingRows: Row[] = (['skewed', 'even'] as const).map((spread) => ({
  name: `sampling, ${spread}`,
  contenders: Object.fromEntries(
    Object.entries(PIPELINES).map(([name, pipeline]) => [name, () => trial(pipeline, spread)]),
  ),
}));
