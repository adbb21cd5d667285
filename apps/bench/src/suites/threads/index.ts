import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { SharedConflatingQueue } from '@keyq/threads';
import { fold } from '../../statistics.ts';
import type { Row, Suite, Trial } from '../../suite.ts';
import { BATCH, FEEDS, type Feed, UPDATES } from './feed.ts';
import type { Way } from './producer.ts';

/** Returns a round, which resolves once `table` holds the last record of every key. */
type Receiver = (worker: Worker, feed: Feed, table: Float64Array) => () => Promise<void>;

const byQueue: Receiver = (worker, { keys, fields }, table) => {
  const queue = new SharedConflatingQueue({ keys: keys + 1, fields });
  let ended = false;
  const visit = (key: number, record: Float64Array): void => {
    if (key === keys) ended = true;
    else for (let field = 0; field < fields; field++) table[key * fields + field] = record[field]!;
  };
  return async () => {
    ended = false;
    worker.postMessage(queue.handle);
    while (!ended && (await queue.ready())) queue.drain(visit);
  };
};

const byMessage: Receiver =
  (worker, { fields }, table) =>
  () =>
    new Promise((resolve) => {
      worker.on('message', function receive(message: ArrayLike<number> | null) {
        if (message === null) {
          worker.off('message', receive);
          return resolve();
        }
        for (let at = 0; at < message.length; ) {
          const start = message[at++]! * fields;
          for (let field = 0; field < fields; field++) table[start + field] = message[at++]!;
        }
      });
      worker.postMessage(null);
    });

function checksum(table: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < table.length; i++) sum = fold(sum, table[i]! * 64);
  return sum;
}

const trial = (feed: Feed, way: Way, receiver: Receiver) => async (): Promise<Trial> => {
  const worker = new Worker(new URL('./producer.js', import.meta.url), {
    workerData: { feed, way },
  });
  await once(worker, 'message');
  const table = new Float64Array(feed.keys * feed.fields);
  const receive = receiver(worker, feed, table);
  return {
    operations: UPDATES,
    prepare() {
      table.fill(0);
      return () => receive().then(() => checksum(table));
    },
    close: () => worker.terminate(),
  };
};

const rows: Row[] = FEEDS.map((feed) => ({
  name: feed.name,
  contenders: {
    keyq: trial(feed, 'shared', byQueue),
    each: trial(feed, 'each', byMessage),
    batched: trial(feed, 'batched', byMessage),
  },
}));

const suite: Suite = {
  rows,
  async report(bench) {
    const table: (string | number)[][] = [];
    for (const row of rows.filter(({ name }) => bench.wants(name))) {
      const { keyq, each, batched } = await bench.compare(row);
      table.push([row.name, keyq!, each!, batched!, each! / keyq!, batched! / keyq!]);
      const name = `Against one \`postMessage\` each: ${row.name}`;
      bench.target({ name, measured: each! / keyq!, unit: '×', atLeast: 10 });
    }
    bench.table(
      'From a worker to the main thread, in ns per update:',
      ['feed', 'keyq', '`postMessage` each', `batches of ${BATCH}`, '× each', '× batches'],
      table,
    );
  },
};

export default suite;
