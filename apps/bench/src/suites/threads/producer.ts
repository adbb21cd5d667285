// The worker thread: on each message, it sends the whole feed in the way that it was started with.
import { parentPort, workerData } from 'node:worker_threads';
import { SharedConflatingQueue, type SharedHandle } from '@keyq/threads';
import { BATCH, type Feed, keysOf, UPDATES } from './feed.ts';

export type Way = keyof typeof ways;

const port = parentPort!;
const { feed, way } = workerData as { feed: Feed; way: string };
const { fields } = feed;
const keys = keysOf(feed);

function fill(target: number[] | Float64Array, offset: number, update: number): void {
  for (let field = 0; field < fields; field++) target[offset + field] = update + field / 64;
}

const ways = {
  // The queue outlives the round, so one key past the feed's marks the end.
  shared(handle: SharedHandle<'SharedConflatingQueue'>): void {
    const queue = SharedConflatingQueue.attach(handle);
    const record = new Float64Array(fields);
    for (let update = 0; update < UPDATES; update++) {
      fill(record, 0, update);
      queue.push(keys[update]!, record);
    }
    queue.push(feed.keys, record);
  },

  // A flat array is cheaper to clone than an object or a small typed array.
  each(): void {
    const message = new Array<number>(fields + 1).fill(0.5);
    for (let update = 0; update < UPDATES; update++) {
      message[0] = keys[update]!;
      fill(message, 1, update);
      port.postMessage(message);
    }
    port.postMessage(null);
  },

  batched(): void {
    for (let update = 0; update < UPDATES; ) {
      const batch = new Float64Array(BATCH * (fields + 1));
      for (let at = 0; at < batch.length; at += fields + 1, update++) {
        batch[at] = keys[update]!;
        fill(batch, at + 1, update);
      }
      port.postMessage(batch, [batch.buffer]);
    }
    port.postMessage(null);
  },
};

port.on('message', ways[way as Way]);
port.postMessage('ready');
