import { randomUUID } from 'node:crypto';
import { RedisWorkQueue } from '@keyq/redis';
import { SqliteWorkQueue } from '@keyq/sqlite';
import { AGES } from '@keyq/testing/contracts/work-queue/harness';
import { checkProperty } from '@keyq/testing/property';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { PermanentError, WorkQueue } from '@keyq/work-queue';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** Not associative, so that values which were merged in another grouping differ. */
const nest = (older, newer) => `(${older} ${newer})`;

function choosy(older, newer) {
  if (/7$/.test(newer)) throw new Error(`refused ${newer}`);
  return nest(older, newer);
}

// Each delay is none or endless, so that the backends' clocks need not agree.
const policies = fc
  .tuple(
    fc.constantFrom({}, { keep: 'first' }, { merge: nest }, { merge: nest }, { merge: choosy }),
    fc.record({
      whileActive: fc.constantFrom('rerun', 'rerun', 'ignore'),
      capacity: fc.constantFrom(undefined, undefined, 3),
      debounce: fc.constantFrom(undefined, undefined, { wait: AGES }),
      maxPriorityWait: fc.constantFrom(undefined, undefined, 0, AGES),
      retry: fc.record({
        attempts: fc.constantFrom(1, 2, Infinity),
        minDelay: fc.constantFrom(0, AGES),
        onPush: fc.constantFrom('run', 'wait'),
        backoff: fc.constantFrom(undefined, undefined, (attempt) => [AGES, 0, false][attempt % 4]),
      }),
      keepFailed: fc.constantFrom(undefined, undefined, { max: 2 }, { untilSuccess: true }),
    }),
  )
  .map(([combining, rest]) => ({ ...combining, ...rest }));

const keys = fc.constantFrom('a', 'b', 'c', 'd');
const items = fc.record({
  key: fc.option(keys, { nil: undefined }),
  delay: fc.constantFrom(undefined, undefined, undefined, 0, 0, AGES),
  priority: fc.constantFrom(undefined, undefined, undefined, 1, -1, 0.5),
});
const weighted = (weight, ...parts) => ({ weight, arbitrary: fc.tuple(...parts) });
const commands = fc.oneof(
  weighted(8, fc.constant('push'), fc.array(items, { minLength: 1, maxLength: 5 })),
  weighted(6, fc.constant('take'), fc.integer({ min: 1, max: 3 })),
  weighted(9, fc.constantFrom('ack', 'fail', 'fail', 'release'), fc.nat(3)),
  weighted(4, fc.constantFrom('repeatNow', 'repeatLater', 'repeatLater', 'giveUp'), fc.nat(3)),
  weighted(3, fc.constantFrom('has', 'delete', 'cancel'), keys),
  weighted(1, fc.constantFrom('retryFailed', 'clearFailed'), fc.record({ key: keys })),
  weighted(2, fc.constantFrom('retryFailed', 'retryFailed', 'retryFailed', 'clear', 'clearFailed')),
);

const ENDINGS = {
  repeatNow: (lease) => lease.repeat({ delay: -1 }),
  repeatLater: (lease) => lease.repeat({ delay: AGES }),
  giveUp: (lease) => lease.fail(new PermanentError('for good')),
};

/** Only the failures come in an order that every backend shares. */
async function listed(queue, state) {
  const { entries } = await queue.entries({ state, limit: 1000 });
  const texts = entries.map(({ key, value, attempt, priority, error, dueIn }) =>
    JSON.stringify([key, value, attempt, priority, error?.message, dueIn > 0]),
  );
  return state === 'failed' ? texts : texts.sort();
}

/** All that a user of the queue sees of these commands, and of emptying it afterwards. */
async function transcript(queue, policy, program) {
  const seen = [];
  const leases = [];
  let value = 0;
  const take = async (max) => {
    const taken = (await queue.counts()).waiting > 0 ? await queue.takeBatch(max) : [];
    leases.unshift(...taken);
    return taken.map((lease) => [lease.key, lease.value, lease.attempt]);
  };
  const push = async (item) => queue.push(item.key, value++, item);
  const run = (name, argument) => {
    // The pushes of one command are made in one tick, and so travel together.
    if (name === 'push') return Promise.all(argument.map((item) => push(item).catch(String)));
    if (name === 'take') return take(argument);
    if (ENDINGS[name]) return leases[argument] && ENDINGS[name](leases[argument]);
    if (typeof argument === 'number') return leases[argument]?.[name](`failure ${value}`);
    // Where a merge throws here, memory retries nothing, and the others all that they can.
    if (name === 'retryFailed' && policy.merge === choosy) return undefined;
    return queue[name](argument);
  };
  for (const [name, argument] of program) {
    seen.push([name, await run(name, argument), await queue.counts()]);
  }
  for (const state of ['waiting', 'delayed', 'active', 'failed'])
    seen.push(await listed(queue, state));
  for (const lease of [...leases]) seen.push(await lease.release());
  seen.push(await take(1000), queue.stats);
  seen.push((await queue.failed()).map((entry) => ({ ...entry, error: entry.error.message })));
  await queue.close();
  return seen;
}

function agreesWithMemory(open) {
  const programs = fc.array(commands, { maxLength: 50, size: 'max' });
  const property = fc.asyncProperty(policies, programs, async (policy, program) => {
    const expected = await transcript(new WorkQueue(policy), policy, program);
    expect(await transcript(open(policy), policy, program)).toEqual(expected);
  });
  return checkProperty(property, 150);
}

it('gives the same results on SQLite as in memory', () =>
  agreesWithMemory((policy) => new SqliteWorkQueue({ ...policy, path: ':memory:', name: 'q' })));

describe.skipIf(!hasRedis('the differential test on Redis'))('on Redis', () => {
  const server = during(startRedis);

  it('gives the same results as in memory', () =>
    agreesWithMemory(
      (policy) => new RedisWorkQueue({ ...policy, url: server().url, name: randomUUID() }),
    ));
});
