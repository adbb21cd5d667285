import { ManualClock } from '@keyq/testing/manual-clock';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { turns } from '../test/harness.ts';
import { Controller, Informer } from './index.ts';

const NAMES = ['a', 'b', 'c', 'd'];

/** A store with a log of its changes, whose lists and watches go wrong on request. */
class FaultySource {
  items = new Map();
  failingLists = 0;
  /** What the open watch does next: `'end'`, `'throw'` or `'repeat'`. */
  fault;
  /** While true, the open watch gives nothing, and what it has not given is lost with it. */
  isStalled = false;
  #log = [];
  #compactedTo = 0;
  #wake;
  #sleep;

  constructor(sleep) {
    this.#sleep = sleep;
  }

  set(name, owner) {
    const item = { name, owner, revision: this.#log.length + 1 };
    this.items.set(name, item);
    this.#append({ type: 'set', item });
  }

  delete(name) {
    if (this.items.delete(name)) this.#append({ type: 'delete', key: name });
  }

  compact() {
    this.#compactedTo = this.#log.length;
  }

  disturb(changes) {
    Object.assign(this, changes);
    this.#wake?.();
  }

  list = async () => {
    const listing = structuredClone({ items: [...this.items.values()], cursor: this.#log.length });
    await this.#sleep(3);
    if (this.failingLists === 0) return listing;
    this.failingLists--;
    throw new Error('expected: the list failed');
  };

  watch = (context) => this.#watch(context);

  async *#watch({ cursor }) {
    for (let at = cursor; ; ) {
      const { fault } = this;
      this.fault = undefined;
      if (fault === 'end') return;
      if (fault === 'throw' || at < this.#compactedTo) throw new Error('expected: the watch broke');
      if (fault === 'repeat') at = Math.max(this.#compactedTo, at - 3);
      if (at < this.#log.length && !this.isStalled) yield structuredClone(this.#log[at++]);
      else await new Promise((resolve) => (this.#wake = resolve));
    }
  }

  #append(event) {
    this.#log.push({ ...event, cursor: this.#log.length + 1 });
    this.#wake?.();
  }
}

const aName = fc.constantFrom(...NAMES);
const aSide = fc.constantFrom('owners', 'owners', 'children');
const onSource = (...rest) =>
  fc.tuple(aSide, ...rest.map((each) => (typeof each === 'string' ? fc.constant(each) : each)));
const aFault = fc.constantFrom(
  { fault: 'end' },
  { fault: 'throw' },
  { fault: 'repeat' },
  { fault: 'throw', failingLists: 2 },
  { isStalled: true },
  { isStalled: false },
);
const aStep = fc.oneof(
  { weight: 5, arbitrary: onSource('set', aName, aName) },
  { weight: 3, arbitrary: onSource('delete', aName) },
  { weight: 3, arbitrary: onSource('disturb', aFault) },
  onSource('compact'),
  fc.tuple(fc.constant('controller'), fc.constantFrom('enqueue', 'pause', 'resume'), aName),
  { weight: 6, arbitrary: fc.tuple(fc.constant('clock'), fc.constant('advance'), fc.nat(25)) },
);
const anOutcome = fc.record({ takes: fc.nat(12), ends: fc.constantFrom('ok', 'fail', 'repeat') });
const someOptions = fc.record(
  {
    concurrency: fc.integer({ min: 1, max: 3 }),
    resync: fc.constant(150),
    debounce: fc.constant({ wait: 4, maxWait: 12 }),
    rateLimit: fc.constant({ limit: 2, interval: 5 }),
  },
  { requiredKeys: [] },
);

async function check(steps, outcomes, options) {
  const clock = new ManualClock();
  const sleep = (delay) => new Promise((resolve) => clock.setTimer(resolve, delay));
  const problems = [];
  const onError = (error) => error.message.startsWith('expected') || problems.push(error);
  const common = { clock, onError, retry: { minDelay: 5, maxDelay: 20, jitter: 0 } };
  const [owners, children] = [new FaultySource(sleep), new FaultySource(sleep)];
  owners.set('a');
  const [ownerCopy, childCopy] = [owners, children].map(
    ({ list, watch }) => new Informer({ key: ({ name }) => name, list, watch, ...common }),
  );
  const stateOf = (owner, all) => ({
    revision: owner.revision,
    children: [...all]
      .filter((child) => child.owner === owner.name)
      .map((child) => child.revision)
      .sort(),
  });

  /** What the handler has made. A run that fails leaves its key half made. */
  const world = new Map();
  const running = new Set();
  let runs = 0;
  let probe = new Map();
  const handler = async ({ key, value, last, repeat }) => {
    if (running.has(key)) problems.push(`${key} ran twice at once`);
    if (!ownerCopy.isSynced || !childCopy.isSynced) problems.push(`${key} ran before the sync`);
    if (value !== ownerCopy.get(key)) problems.push(`${key} ran with a stale state`);
    if (!value && world.has(key) && last?.name !== key) problems.push(`${key} lost its last state`);
    probe.set(key, last);
    const { takes = 0, ends = 'ok' } = outcomes[runs++] ?? {};
    const state = value && stateOf(value, childCopy.values());
    running.add(key);
    if (value) world.set(key, 'half made');
    if (takes > 0) await sleep(takes);
    running.delete(key);
    if (ends === 'fail') throw new Error('expected: the handler failed');
    if (value) world.set(key, state);
    else world.delete(key);
    if (ends === 'repeat') repeat({ delay: 15 });
  };
  const controller = new Controller(ownerCopy, handler, { ...options, ...common });
  controller.follow(childCopy, ({ owner }) => [owner]);

  const parts = { owners, children, controller, clock };
  for (const [part, method, ...args] of steps) {
    const result = parts[part][method](...args);
    if (part === 'clock') await result;
  }
  controller.resume();
  for (const source of [owners, children]) source.disturb({ isStalled: false });
  const runToRest = async () => {
    for (let quiet = 0, rounds = 0; quiet < 5; rounds++) {
      if (rounds > 200) throw new Error('It did not come to rest');
      await turns();
      await clock.advance(25);
      const { waiting, delayed, active } = controller.counts();
      quiet = waiting + delayed + active === 0 ? quiet + 1 : 0;
    }
  };
  await runToRest();

  const wanted = [...owners.items].map(([name, owner]) => [
    name,
    stateOf(owner, children.items.values()),
  ]);
  expect(new Map(ownerCopy.entries())).toEqual(owners.items);
  expect(world).toEqual(new Map(wanted));

  // A key that was forgotten runs with no last state.
  runs = Infinity;
  probe = new Map();
  for (const name of NAMES) controller.enqueue(name);
  await runToRest();
  expect(probe).toEqual(new Map(NAMES.map((name) => [name, undefined])));
  expect(problems).toEqual([]);
  await controller.stop();
  ownerCopy.close();
  childCopy.close();
  await turns();
  expect(clock.timers).toBe(0);
}

it('converges, runs no key twice at once, misses no deletion and forgets what is gone', async () => {
  const steps = fc.array(aStep, { maxLength: 80, size: 'max' });
  const outcomes = fc.array(anOutcome, { maxLength: 30, size: 'max' });
  await checkProperty(fc.asyncProperty(steps, outcomes, someOptions, check), 300);
});
