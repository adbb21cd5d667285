import { expect, it } from 'vitest';
import { WaitList } from './wait-list.ts';
import { waitThrough } from './wait-through.ts';

const never = () => new Promise(() => {});

it.each([
  ['its work resolves', async () => 1, () => {}, { value: 1 }],
  ['its work rejects', () => Promise.reject('no'), () => {}, { reason: 'no' }],
  ['its list is served', never, (list) => list.serveAll(), { value: undefined }],
  ['it is aborted', never, (_, controller) => controller.abort('stop'), { reason: 'stop' }],
])('ends, and aborts the work, when %s', async (_, work, end, outcome) => {
  const [list, controller, signals] = [new WaitList(), new AbortController(), []];
  const start = (signal) => signals.push(signal) && work();
  const wait = waitThrough(list, start, { signal: controller.signal });
  end(list, controller);
  expect(await Promise.allSettled([wait])).toMatchObject([outcome]);
  expect([signals[0].aborted, list.isEmpty]).toEqual([true, true]);
});
