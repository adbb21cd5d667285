import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkQueueModel } from '@keyq/testing/contracts/queue/model';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ConflatingQueue } from './conflating-queue.ts';

describeQueueContract(
  'ConflatingQueue',
  (options) => {
    let next = 0;
    const queue = new ConflatingQueue({ ...options, key: () => next++ });
    return { queue, push: queue.push.bind(queue), put: queue.put.bind(queue) };
  },
  { bounded: true },
);

const key = (item) => item.key;
const merge = (older, newer) => ({ key: older.key, value: older.value + newer.value });

it('waits and closes as the model does', () =>
  checkQueueModel({
    create(options) {
      const queue = new ConflatingQueue({ ...options, key, merge });
      return { queue, push: queue.push.bind(queue), put: queue.put.bind(queue) };
    },
    push(entries, entry, hasRoom) {
      const at = entries.findIndex((other) => other.key === entry.key);
      if (at < 0) return hasRoom ? entries.push(entry) && 'added' : 'full';
      entries[at] = merge(entries[at], entry);
      return 'merged';
    },
  }));

it('delivers every update of a key once and in order, through append, seal and requeue', () => {
  const action = fc.constantFrom('push', 'push', 'push', 'append', 'seal', 'take', 'fail', 'ack');
  const anyKey = fc.option(fc.nat(2), { nil: undefined });
  const steps = fc.array(fc.tuple(action, anyKey, fc.nat(4)), { maxLength: 60, size: 'max' });
  return checkProperty(
    fc.property(steps, (run) => {
      const queue = new ConflatingQueue({ key, merge });
      const [sent, appended, delivered] = [[], [], []];
      let inFlight = [];
      for (const [turn, [action, key, count]] of run.entries()) {
        const item = { key, value: `${turn};` };
        if (action === 'push' || action === 'append') queue[action](item) && sent.push(item);
        if (action === 'append') appended.push(item);
        if (action === 'seal') queue.seal(key);
        if (action === 'take') inFlight.push(...queue.drain(count));
        if (action === 'fail') queue.requeue(inFlight);
        if (action === 'ack') delivered.push(...inFlight);
        if (action === 'fail' || action === 'ack') inFlight = [];
      }
      delivered.push(...inFlight, ...queue.drain());
      const history = (items, key) =>
        items.flatMap((item) => (item.key === key ? item.value : [])).join('');
      for (const key of [0, 1, 2, undefined]) {
        expect(history(delivered, key)).toBe(history(sent, key));
      }
      expect(delivered.filter((item) => appended.includes(item))).toEqual(appended);
    }),
    1000,
  );
});
