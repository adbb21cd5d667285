import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkQueueModel } from '@keyq/testing/contracts/queue/model';
import { ManualClock } from '@keyq/testing/manual-clock';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UniQueue } from './index.ts';

const subject = (queue) => ({ queue, push: queue.push.bind(queue), put: queue.put.bind(queue) });
const key = (item) => item.key;

describeQueueContract(
  'UniQueue',
  (options) => {
    let next = 0;
    return subject(new UniQueue({ ...options, key: () => next++ }));
  },
  { bounded: true },
);

it('waits and closes as the model does', () =>
  checkQueueModel({
    create: (options) => subject(new UniQueue({ ...options, key })),
    push(entries, entry, hasRoom) {
      if (entries.some((other) => other.key === entry.key)) return 'duplicate';
      return hasRoom ? entries.push(entry) && 'added' : 'full';
    },
  }));

/** Every hold is a record in one list, blocks first and then pushes by age. */
class HoldModel {
  items = [];
  holds = [];
  allowed = new Set();
  closed = false;

  has = (key) => this.holds.some((hold) => hold.key === key);

  keep(test) {
    this.holds = this.holds.filter(test);
    for (const key of this.allowed) if (!this.has(key)) this.allowed.delete(key);
  }

  push(item) {
    if (this.closed) return 'closed';
    if (this.has(item.key) && !this.allowed.has(item.key)) return 'duplicate';
    if (this.items.length === 4) return 'full';
    this.allowed.delete(item.key);
    this.items.push(item);
    this.holds.push({ key: item.key, item, until: Infinity });
    return 'added';
  }

  remove(count, until) {
    const items = this.items.splice(0, count);
    for (const hold of this.holds) if (items.includes(hold.item)) hold.until = until;
    return items;
  }

  block(key) {
    this.holds.unshift({ key, until: Infinity });
    this.allowed.delete(key);
  }

  allowOnce = (key) => this.has(key) && Boolean(this.allowed.add(key));

  release(key) {
    const first = this.holds.find((hold) => hold.key === key);
    this.keep((hold) => hold !== first);
    return first !== undefined;
  }
}

const action = fc.oneof(
  { weight: 30, arbitrary: fc.constantFrom('push', 'push', 'allowOnce', 'shift', 'advance') },
  { weight: 12, arbitrary: fc.constantFrom('release', 'release', 'drain', 'has') },
  { weight: 3, arbitrary: fc.constantFrom('block', 'block', 'clear') },
  { weight: 1, arbitrary: fc.constantFrom('has', 'close', 'shutdown') },
);
const steps = fc.array(fc.tuple(action, fc.nat(2), fc.nat(4)), { maxLength: 120, size: 'max' });

it.each([
  ['on-take', 0],
  ['manual', Infinity],
  [{ after: 0 }, 0],
  [{ after: 5 }, 5],
])('holds keys as the model does, with release %j', (release, after) =>
  checkProperty(
    fc.property(steps, fc.boolean(), (run, dates) => {
      const clock = new ManualClock();
      // One Date for every key, so that any kept without a copy is soon wrong.
      const date = new Date();
      const real = (key) => {
        date.setTime(key);
        return dates ? date : key;
      };
      const queue = new UniQueue({ key: (item) => real(item.key), release, capacity: 4, clock });
      const model = new HoldModel();
      const take = (count) => model.remove(count, clock.now() + after);
      for (const [turn, [action, key, amount]] of run.entries()) {
        const item = { key, turn };
        if (action === 'push') expect(queue.push(item)).toBe(model.push(item));
        else if (action === 'shift') expect(queue.shift()).toBe(take(1)[0]);
        else if (action === 'drain') expect(queue.drain(amount)).toEqual(take(amount));
        else if (action === 'shutdown') expect(queue.shutdown()).toEqual(take(Infinity));
        else if (action === 'advance') clock.advanceSync(amount);
        else if (action === 'close' || action === 'clear') queue[action]();
        else expect(queue[action](real(key))).toBe(model[action](key));
        if (action === 'clear') model.remove(Infinity, 0);
        model.closed ||= action === 'close' || action === 'shutdown';
        model.keep((hold) => hold.until > clock.now());
        const expiring = !model.closed && model.holds.some((hold) => hold.until < Infinity);
        expect([queue.size, clock.timers]).toEqual([model.items.length, Number(expiring)]);
      }
      for (const key of [0, 1, 2]) {
        while (model.release(key)) expect(queue.release(real(key))).toBe(true);
        expect(queue.has(real(key))).toBe(false);
      }
    }),
    400,
  ),
);
