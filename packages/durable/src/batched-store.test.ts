import { fakeTime } from '@keyq/testing/fake-time';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { BatchedStore } from './batched-store.ts';

const OPTIONAL = ['isBlocked', 'limitWait'];

/** A pushed value that the log shows as its number. */
const item = (n) => ({ value: '', toString: () => String(n) });

/** A batched store over one that notes each call, and answers it with `answer`. */
function setUp(answer = (_, request) => request) {
  const calls = [];
  const note = (name) => (request) => {
    calls.push(`${name}(${request ?? ''})`);
    return answer(name, request);
  };
  const store = new BatchedStore(
    new Proxy({}, { get: (_, name) => (OPTIONAL.includes(name) ? undefined : note(name)) }),
    {
      nextTurn: () => settle().then(() => calls.push('|')),
      timeout: 10,
      isOutage: (error) => error.message === 'down',
    },
  );
  return { store, log: () => calls.join(' ') };
}

it('makes the calls of one turn together, endings first, and splits the answers', async () => {
  const { store, log } = setUp();
  const [one, two, four] = [1, 2, 4].map(item);
  const answers = [store.take(9), store.push([one, two]), store.end([3]), store.push([four])];
  expect(await Promise.all([...answers, store.end([5])])).toEqual([
    9,
    [one, two],
    [3],
    [four],
    [5],
  ]);
  expect(log()).toBe('| end(3,5) push(1,2,4) take(9)');
});

it('splits a great many endings among steps', async () => {
  const sizes = [];
  const { store } = setUp((_, endings) => sizes.push(endings.length) && endings);
  await Promise.all(Array.from({ length: 600 }, (_, i) => store.end([i])));
  expect(sizes).toEqual([250, 250, 100]);
});

it('keeps any other call, and a second take, in its place among them', async () => {
  const { store, log } = setUp();
  const calls = [
    store.push([item(1)]),
    store.has(2),
    store.push([item(3)]),
    store.take(4),
    store.take(5),
  ];
  await calls[0];
  await Promise.all([...calls, store.push([item(6)]), store.renew(7)]);
  expect(log()).toBe('| push(1) renew(7) | has(2) | push(3) take(4) | push(6) take(5)');
});

it.each(['delete', 'failed', 'retryFailed', 'clearFailed'])('passes on %s', async (name) => {
  expect(await setUp((called) => called).store[name]()).toBe(name);
});

it('makes a step only when the last has been answered', async () => {
  const answers = [];
  const { store, log } = setUp(() => new Promise((resolve) => answers.push(resolve)));
  store.clear();
  store.inspect();
  for (let turn = 0; turn < 3; turn++) await settle();
  expect(log()).toBe('| clear()');
  answers[0]({ count: 0 });
  for (let turn = 0; turn < 3; turn++) await settle();
  expect(log()).toBe('| clear() | inspect()');
});

it.each([
  ['down', 10, '| has(1) | | | close()'],
  ['down', 9, '| has(1) | push(2) | has(3) | close()'],
  ['other', 10, '| has(1) | push(2) | has(3) | close()'],
])('after the error "%s" and %i ms, makes the calls %s', async (message, delay, expected) => {
  const { pass } = fakeTime();
  await pass(20);
  const error = new Error(message);
  const slowly = () => new Promise((_, reject) => setTimeout(reject, delay, error));
  const { store, log } = setUp((_, request) => (request === 1 ? slowly() : Promise.reject(error)));
  const outcomes = [store.has(1), store.push([item(2)]), store.has(3), store.close()].map(observe);
  await pass(delay);
  expect([log(), ...outcomes.map(({ reason }) => reason)]).toEqual([
    expected,
    ...Array(4).fill(error),
  ]);
});

it.each([
  ['many pushes', Array(2500).fill(''), [5000, 2500]],
  ['long values', ['x'.repeat(2 ** 22)], [2, 1]],
])('starts another step after %s', async (_, values, expected) => {
  const sizes = [];
  const batching = { nextTurn: settle, timeout: 10, isOutage: () => false };
  const store = new BatchedStore({ push: (all) => sizes.push(all.length) && all }, batching);
  await Promise.all([1, 2, 3].map(() => store.push(values.map((value) => ({ value })))));
  expect(sizes).toEqual(expected);
});
