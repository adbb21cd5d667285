// One producer or worker of the soak. It writes each event to its log before it goes on, so the log
// is true up to the moment that the process is killed.
import { openSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { openQueue } from './open-queue.mjs';
import { seededRandom } from './seeded-random.mjs';

const KEYS = 40;
const CONCURRENCY = 4;

const { role, name, seed, logPath, queueOptions } = JSON.parse(process.argv[2]);
const random = seededRandom(seed);
const queue = await openQueue(queueOptions);
const file = openSync(logPath, 'a');
const log = (event) => writeSync(file, `${JSON.stringify(event)}\n`);
/** Milliseconds on a clock that all processes share. */
const now = () => Number(process.hrtime.bigint() / 1000n) / 1000;

let stopping = false;
process.on('message', () => {
  stopping = true;
});
process.on('disconnect', () => process.exit());

let hasReported = false;
function reportWorking() {
  if (!hasReported) process.send('working');
  hasReported = true;
}

/** An outage may outlast a call. Any other error ends the process, and so fails the soak. */
function tolerate(error) {
  if (error.name !== 'UnavailableError' && !/database is locked/.test(error.message)) throw error;
  log({ type: 'refused' });
}

async function produce() {
  for (let count = 0; !stopping; await sleep(20 * random())) {
    const burst = Array.from({ length: 1 + Math.floor(4 * random()) }, () => {
      const [key, update] = [`k${Math.floor(KEYS * random() ** 3)}`, `${name}:${count++}`];
      const options = { priority: random() < 0.1 ? 1 : 0, delay: random() < 0.1 ? 20 : 0 };
      const acknowledge = (result) => log({ type: 'pushed', key, update, result });
      return queue.push(key, [update], options).then(acknowledge, tolerate);
    });
    await Promise.all(burst);
    reportWorking();
  }
  await queue.close();
  process.exit();
}

async function run(lease, id, asked) {
  const { key, value, attempt } = lease;
  log({ type: 'taken', id, key, value, attempt, asked, at: now() });
  reportWorking();
  await sleep(random() < 0.01 ? 1.5 * queueOptions.leaseTimeout : 30 * random());
  const draw = random();
  const ending = draw < 0.85 ? 'ack' : draw < 0.95 ? 'fail' : 'release';
  log({ type: 'ending', id, ending, at: now() });
  await lease[ending]().then((held) => log({ type: 'ended', id, held }), tolerate);
}

async function work() {
  const running = new Set();
  for (let count = 0; ; ) {
    if (running.size === CONCURRENCY) await Promise.race(running);
    const asked = now();
    const leases = await queue.takeBatch(CONCURRENCY - running.size).catch(tolerate);
    for (const lease of leases ?? []) {
      const job = run(lease, `${name}:${count++}`, asked).then(() => running.delete(job));
      running.add(job);
    }
  }
}

await (role === 'producer' ? produce() : work());
