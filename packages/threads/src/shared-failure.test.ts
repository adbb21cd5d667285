import { expect, it } from 'vitest';
import { SharedConflatingQueue } from './index.ts';

function pair() {
  const producer = new SharedConflatingQueue({ keys: 2, fields: 1 });
  return [producer, SharedConflatingQueue.attach(structuredClone(producer.handle))];
}

it('delivers the rest, and then the error', async () => {
  const [producer, consumer] = pair();
  const error = new RangeError('two\nlines');
  producer.push(1, [7]);
  producer.fail(error);
  expect([producer.push(0, [0]), await consumer.ready()]).toEqual(['closed', true]);
  expect(consumer.drain((key, [value]) => expect([key, value]).toEqual([1, 7]))).toBe(1);
  await expect(consumer.ready()).rejects.toMatchObject({
    name: 'RangeError',
    message: 'two\nlines',
  });
  expect(() => consumer.readySync()).toThrow('two\nlines');
  await expect(producer.ready()).rejects.toBe(error);
});

it.each([
  ['text', 'text'],
  [undefined, 'The queue failed'],
  [Object.create(null), 'The queue failed'],
  [new Error('€'.repeat(500)), '€'.repeat(104)],
])('rejects a waiting consumer, and harms no other word: case %#', async (reason, message) => {
  const [producer, consumer] = pair();
  const wait = consumer.ready();
  producer.fail(reason);
  await expect(wait).rejects.toMatchObject({ name: 'Error', message });
  expect([consumer.size, consumer.drain(() => {}), producer.push(0, [0])]).toEqual([
    0,
    0,
    'closed',
  ]);
});

it('keeps the first way in which it ended', async () => {
  const [[closed], [first, second]] = [pair(), pair()];
  closed.close();
  closed.fail(new Error('late'));
  first.fail(new Error('first'));
  second.fail(new Error('second'));
  second.close();
  expect(await closed.ready()).toBe(false);
  await expect(second.ready()).rejects.toThrow('first');
});
