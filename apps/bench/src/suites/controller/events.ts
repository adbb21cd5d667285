import { setImmediate as nextTurn } from 'node:timers/promises';
import { Controller, Informer } from '@keyq/controller';
import { type KubernetesObject, listWatch, objectKey } from '@keyq/controller/kubernetes';
import fastq from 'fastq';
import PQueue from 'p-queue';
import type { Row, Trial } from '../../suite.ts';
import { createFeed } from './feed.ts';

const KEYS = 10_000;
const PATH = '/api/v1/pods';
const concurrency = 8;

type Handle = (pod: KubernetesObject) => Promise<void>;
/** Lists the pods, and gives a function that delivers one network chunk of their updates. */
type Contender = (
  pods: KubernetesObject[],
  handle: Handle,
) => Promise<(chunk: KubernetesObject[]) => void>;

/** Fresh from `JSON.parse`, as from a server, so no hash that the engine cached helps. */
function createPods(count: number, firstVersion: number): KubernetesObject[] {
  const pods = Array.from({ length: count }, (_, i) => {
    const id = (i * 7919) % KEYS;
    const [name, namespace] = [`web-7d4b9c8f6d-${id.toString(36)}`, `team-${id % 20}`];
    const metadata = { name, namespace, uid: `uid-${id}`, resourceVersion: `${firstVersion + i}` };
    return { apiVersion: 'v1', kind: 'Pod', metadata };
  });
  return JSON.parse(JSON.stringify(pods));
}

const keyq =
  (isSingly: boolean): Contender =>
  async (items, handle) => {
    const feed = createFeed<KubernetesObject[]>();
    const config = { getCurrentCluster: () => null, applyToHTTPSOptions: async () => {} };
    const toEvent = (item: KubernetesObject) =>
      ({ type: 'set', item, cursor: item.metadata.resourceVersion }) as const;
    const informer = new Informer({
      // Its `key` and `equals`. The rest would make requests.
      ...listWatch(config, PATH),
      list: () => ({ items, cursor: '0' }),
      async *watch({ signal }) {
        for await (const chunk of feed.chunks(signal)) {
          if (isSingly) for (const item of chunk) yield toEvent(item);
          else yield chunk.map(toEvent);
        }
      },
    });
    await new Controller(informer, (job) => handle(job.value!), { concurrency }).flush();
    return feed.send;
  };

/** The client's informer, on a connection that is given parsed events. */
const clientNode =
  (createListener: (handle: Handle) => (pod: KubernetesObject) => void): Contender =>
  async (items, handle) => {
    const { ListWatch } = await import('@kubernetes/client-node');
    let deliver!: (type: string, pod: KubernetesObject) => void;
    const connection = {
      async watch(_path: string, _query: object, callback: typeof deliver) {
        deliver = callback;
        return new AbortController();
      },
    };
    const list = async () => ({ items, metadata: { resourceVersion: '0' } });
    const informer = new ListWatch(PATH, connection as never, list as never, false);
    informer.on('change', createListener(handle) as never);
    await informer.start();
    return (chunk) => {
      for (const pod of chunk) deliver('MODIFIED', pod);
    };
  };

/** What a controller needs of a queue: a key waits once, and never runs twice at once. */
const oneRunPerKey =
  (createQueue: (run: (key: string) => Promise<void>) => (key: string) => unknown) =>
  (handle: Handle) => {
    const waiting = new Map<string, KubernetesObject>();
    const running = new Set<string>();
    const add = createQueue(async (key) => {
      const pod = waiting.get(key)!;
      waiting.delete(key);
      running.add(key);
      try {
        await handle(pod);
      } finally {
        running.delete(key);
        if (waiting.has(key)) add(key);
      }
    });
    return (pod: KubernetesObject): void => {
      const key = objectKey(pod);
      const isIdle = !waiting.has(key) && !running.has(key);
      waiting.set(key, pod);
      if (isIdle) add(key);
    };
  };

const CONTENDERS: Record<string, Contender> = {
  keyq: keyq(false),
  'keyq, events singly': keyq(true),
  'p-queue': clientNode((handle) => {
    const queue = new PQueue({ concurrency });
    return (pod) => void queue.add(() => handle(pod));
  }),
  'p-queue, one run per key': clientNode(
    oneRunPerKey((run) => {
      const queue = new PQueue({ concurrency });
      return (key) => queue.add(() => run(key));
    }),
  ),
  'fastq, one run per key': clientNode(oneRunPerKey((run) => fastq.promise(run, concurrency).push)),
};

export const NAMES = Object.keys(CONTENDERS);

/** A key recurs only after 10,000 events, so nothing conflates, and every event is one run. */
function row(chunkSize: number, events: number): Row {
  const trial = (name: string) => async (): Promise<Trial> => {
    let [version, left, sum] = [KEYS, KEYS, 0];
    let onDone = (): void => {};
    const handle: Handle = async (pod) => {
      sum += Number(pod.metadata.resourceVersion);
      if (--left === 0) onDone();
    };
    const deliver = await CONTENDERS[name]!(createPods(KEYS, 0), handle);
    while (left > 0) await nextTurn();
    return {
      operations: events,
      prepare() {
        const pods = createPods(events, version);
        const chunks: KubernetesObject[][] = [];
        for (let at = 0; at < events; at += chunkSize) chunks.push(pods.slice(at, at + chunkSize));
        [version, left, sum] = [version + events, events, 0];
        const done = new Promise<void>((resolve) => {
          onDone = resolve;
        });
        return async () => {
          for (const [i, chunk] of chunks.entries()) {
            deliver(chunk);
            // A contender that falls behind must not gain by conflating.
            do await nextTurn();
            while (left - (events - (i + 1) * chunkSize) > KEYS / 2);
          }
          await done;
          return sum;
        };
      },
    };
  };
  return {
    name: `events in chunks of ${chunkSize.toLocaleString('en-US')}`,
    contenders: Object.fromEntries(NAMES.map((name) => [name, trial(name)])),
  };
}

export const rows = [row(1, 10_000), row(30, 30_000), row(1000, 50_000)];
