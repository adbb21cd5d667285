// The tests of fake timers, for whichever runner calls. `timers` has `install`, `advance`, `remove`.
import { strict as assert } from 'node:assert';
import { join } from 'node:path';
import { cases } from './cases.mjs';
import { classNames } from './entry-points.mjs';

const realSetTimeout = setTimeout;
const sleep = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** Longer than `STALL_TIMEOUT`, so that real time cannot stand in for the fake. */
const LONG = 40_000;
const STALL_TIMEOUT = 15_000;

/** Fails with the name of the step, where a runner would only say that the test hung. */
async function ends(step, work) {
  let isSettled = false;
  const promise = Promise.resolve(work).finally(() => (isSettled = true));
  promise.catch(() => {});
  for (let waited = 0; !isSettled; waited += 2) {
    assert.ok(waited < STALL_TIMEOUT, `Stuck ${step}`);
    await sleep(2);
  }
  return promise;
}

async function followsAndOutlives({ use, wait }, object, keyq, timers) {
  await ends('before fake timers', use(object, keyq));
  timers.install();
  await ends('under fake timers', use(object, keyq));
  if (wait) {
    let isOver = false;
    const long = wait(object, LONG).finally(() => (isOver = true));
    await sleep(10);
    timers.advance(LONG - 1);
    await sleep(2);
    assert.ok(!isOver, 'The wait ended early');
    timers.advance(1);
    await ends('after fake time passed', long);
  }
  const stranded = wait?.(object, 5);
  await sleep(2);
  timers.remove();
  await ends('in a wait begun under fake timers', stranded);
  await ends('after fake timers', use(object, keyq));
}

/** Time that is only read, with no timer set, and a timer that was set before the switch. */
async function movesRealObjects({ Cache, RateLimiter, systemClock }, timers) {
  const cache = new Cache({ capacity: 1, ttl: LONG }).set('a', 1);
  const limiter = new RateLimiter({ limit: 1, interval: LONG });
  limiter.tryAcquire();
  const permit = limiter.acquire();
  timers.install();
  timers.advance(LONG / 2);
  assert.ok(cache.has('a'));
  timers.advance(LONG / 2);
  assert.ok(!cache.has('a'));
  await ends('in a wait begun under real timers', permit);
  const before = systemClock.now();
  timers.remove();
  assert.ok(systemClock.now() >= before);
}

/** Two tests in a row each install fake timers, and nobody asks the time between. */
async function outlivesReinstalling({ systemClock }, timers) {
  const fired = [];
  timers.install();
  timers.advance(500);
  const cancel = systemClock.setTimer(() => fired.push('cancelled'), LONG);
  systemClock.setTimer(() => fired.push('kept'), LONG);
  timers.remove();
  timers.install();
  setTimeout(() => fired.push("the test's"), 1);
  cancel();
  timers.advance(LONG);
  assert.equal(fired.join(), "the test's,kept");
}

/** `[name, body]` pairs. Without a `url`, the cases that need Redis are left out. */
export function fakeTimerTests(keyq, timers, { folder, url }) {
  const ofClasses = classNames(keyq)
    .others.filter((name) => cases[name] && (url || !cases[name].needsRedis))
    .map((name) => [
      `${name} follows fake timers, and outlives them`,
      async () => {
        const path = join(folder, `${Math.random()}.db`);
        const object = await cases[name].create(keyq[name], { keyq, path, url });
        try {
          await followsAndOutlives(cases[name], object, keyq, timers);
        } finally {
          timers.remove();
          await ends('closing', cases[name].close?.(object));
        }
      },
    ]);
  const ofClock = Object.entries({
    'what began under real timers follows the fake ones': movesRealObjects,
    'a timer outlives one installation after another': outlivesReinstalling,
  }).map(([name, body]) => [name, () => body(keyq, timers).finally(timers.remove)]);
  return [...ofClock, ...ofClasses];
}
