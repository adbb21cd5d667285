// A process with a queue, which does what its parent asks.
import { openQueue } from './open-queue.mjs';

const queue = await openQueue(JSON.parse(process.argv[2]));
let lease;

const acts = {
  push: (key, value) => queue.push(key, value),
  async take() {
    lease = await queue.take();
    return lease.value;
  },
  ack: () => lease.ack(),
  whenLost: () =>
    new Promise((resolve) => {
      const report = () => resolve(lease.signal.reason.name);
      if (lease.signal.aborted) report();
      else lease.signal.addEventListener('abort', report);
    }),
  async pushEach(key, updates) {
    for (const update of updates) await queue.push(key, [update]);
  },
  /** Answers once it is under way, and goes on with every kind of change until it is killed. */
  async churn(keys) {
    const anyKey = () => keys[Math.floor(Math.random() * keys.length)];
    const endings = ['ack', 'fail', 'release'];
    const step = async (turn) => {
      await queue.pushAll([0, 0, 5].map((delay) => ({ key: anyKey(), value: [turn], delay })));
      const leases = await queue.takeBatch(2, { timeout: 0 }).catch(() => []);
      await queue.push(leases[0]?.key ?? anyKey(), [turn]);
      await Promise.all(leases.map((each, i) => each[endings[(turn + i) % 3]]()));
      await queue.delete(anyKey());
    };
    await step(0);
    (async () => {
      for (let turn = 1; ; turn++) await step(turn);
    })();
  },
  /** From here on, only the queue keeps the process alive. */
  takeAloneThenClose() {
    process.off('disconnect', process.exit);
    setImmediate(() => process.disconnect());
    queue.take().then(async (taken) => {
      await taken.ack();
      await queue.close();
      process.exitCode = 7;
    });
  },
};

process.on('disconnect', process.exit);
process.on('message', async ([act, ...values]) => process.send([await acts[act](...values)]));
process.send([]);
