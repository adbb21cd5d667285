// One producer or worker of the soak.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { log, serve, settings } from './child.mjs';
import { makeSocketsLossy } from './lossy-sockets.mjs';
import { now } from './monotonic-time.mjs';
import { openQueue } from './open-queue.mjs';
import { seededRandom } from './seeded-random.mjs';

const CONCURRENCY = 4;
/** The store could not be reached, and the call may still have taken effect. */
const OUTAGE = /^UnavailableError|database is locked|ERR_KEYQ_SQLITE_FILE_LOST/;
const FULL_DISK = /SQLITE_(FULL|IOERR)|disk I\/O error|disk is full/;
const FULL_MEMORY = /\bOOM\b/;

const { role, name, index, seed, keys, checkout, usesClientsOnly, options } = settings;
const random = seededRandom(seed + name);
const socketCommands = makeSocketsLossy();
// Half of the processes bring their own ioredis client, and half give up before a failover ends.
const timeouts = options.path || index % 4 < 2 ? {} : { commandTimeout: 1000 };
const queue = openQueue(checkout, { ...options, ...timeouts }, usesClientsOnly || index % 2 === 1);

let isProducing = role === 'producer';
let updates = 0;
const pushing = new Set();

function logRejection(error, call, facts) {
  const text = `${error.name}: ${error.message} ${error.code ?? ''}`;
  const isOutage = OUTAGE.test(text);
  // Workers must go on when Redis is out of memory, since they make the room.
  const isFull = !isOutage && (FULL_DISK.test(text) || (call === 'push' && FULL_MEMORY.test(text)));
  if (isOutage || isFull)
    log({ type: 'rejected', by: name, call, text, isFull, at: now(), ...facts });
  else log({ type: 'problem', text: `${call} in ${name} rejected with ${text}` });
}

/** Pushes a new update, and tells whether that resolved. */
async function push(key, delay = random() < 0.1 ? 20 : 0) {
  const update = `${name}:${updates++}`;
  const call = queue.push(key, { [update]: 1 }, { priority: random() < 0.1 ? 1 : 0, delay });
  pushing.add(call);
  try {
    log({ type: 'pushed', key, update, result: await call, at: now() });
    return true;
  } catch (error) {
    logRejection(error, 'push', { key, update });
    return false;
  } finally {
    pushing.delete(call);
  }
}

async function pushUntilResolved(key, delay) {
  while (!(await push(key, delay))) await sleep(100);
}

/** A few keys get most of the updates. */
const anyKey = () => keys[Math.floor(keys.length * random() ** 2)];
const pushSome = () => Promise.all(Array.from({ length: 1 + 4 * random() }, () => push(anyKey())));

async function produce() {
  for (; isProducing; await sleep(300 * random())) void pushSome();
}

async function run(lease, id, asked) {
  const { key, value } = lease;
  log({ type: 'taken', id, key, value, asked, at: now() });
  await sleep(random() < 0.003 ? 1.5 * options.leaseTimeout : 30 * random());
  const draw = random();
  const ending = draw < 0.85 ? 'ack' : draw < 0.95 ? 'fail' : 'release';
  log({ type: 'ending', id, ending, at: now() });
  await lease[ending]().then(
    (held) => log({ type: 'ended', id, key, ending, held, at: now() }),
    (error) => logRejection(error, ending),
  );
}

async function work() {
  const running = new Set();
  for (let count = 0; ; ) {
    if (running.size === CONCURRENCY) await Promise.race(running);
    const asked = now();
    const leases = await queue.takeBatch(CONCURRENCY - running.size).catch((error) => {
      logRejection(error, 'take');
      return sleep(50, []);
    });
    for (const lease of leases) {
      const job = run(lease, `${name}:${count++}`, asked).then(() => running.delete(job));
      running.add(job);
    }
  }
}

serve({
  ...socketCommands,
  burst: () => void pushSome(),
  push: pushUntilResolved,
  pushEveryKey: () => Promise.all(keys.map((key) => pushUntilResolved(key))),
  wallClock: () => Date.now(),
  backup: (path) => queue.backup(path),
  readFiles: (paths) => paths.map((path) => readFileSync(path).length),
  async stopProducing() {
    isProducing = false;
    await Promise.allSettled(pushing);
  },
  async drain() {
    while (
      !(await queue.idle().then(
        () => true,
        (error) => logRejection(error, 'idle'),
      ))
    )
      await sleep(100);
    return queue.counts();
  },
});
await (role === 'producer' ? produce() : work());
