import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { ConflatingQueue, frames } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

/** Gives the runtime animation frames, which come when the test says. */
function screen() {
  const requests = new Set();
  vi.stubGlobal('requestAnimationFrame', (callback) => requests.add(callback) && callback);
  vi.stubGlobal('cancelAnimationFrame', (callback) => requests.delete(callback));
  const paint = async () => {
    await settle();
    for (const callback of [...requests]) callback();
    await settle();
  };
  return { requests, paint };
}

function start(options) {
  const clock = new ManualClock();
  const queue = new ConflatingQueue({ key: (text) => text[0] });
  const log = [];
  const run = async () => {
    for await (const batch of frames(queue, { clock, ...options })) log.push(batch);
  };
  return { clock, queue, log, loop: observe(run()) };
}

it('draws one batch in each frame, and asks for none while idle', async () => {
  const { requests, paint } = screen();
  const { clock, queue, log, loop } = start({ max: 2 });
  queue.push('a1');
  await settle();
  queue.pushAll(['b1', 'a2', 'c1']);
  await paint();
  expect(log).toEqual([['a2', 'b1']]);
  await paint();
  expect([log.length, requests.size, clock.timers]).toEqual([2, 0, 0]);
  queue.push('d1');
  queue.close();
  await paint();
  expect([log.slice(1), loop.state]).toEqual([[['c1'], ['d1']], 'resolved']);
});

it.each([
  ['a frame never comes', 100, screen],
  ['the runtime has no frames', 16, () => {}],
])('goes by timer when %s', async (_, delay, setUp) => {
  setUp();
  const { clock, queue, log } = start();
  queue.push('a1');
  await clock.advance(delay - 1);
  expect(log).toEqual([]);
  await clock.advance(1);
  expect(log).toEqual([['a1']]);
});

it('yields nothing for a frame whose items went elsewhere', async () => {
  const { paint } = screen();
  const { queue, log } = start();
  queue.push('a1');
  await settle();
  queue.clear();
  await paint();
  queue.push('b1');
  await paint();
  expect(log).toEqual([['b1']]);
});

it.each([0, 1, 5])(
  'takes nothing and leaves nothing, aborted after %i microtasks',
  async (ticks) => {
    const { requests } = screen();
    const controller = new AbortController();
    const { clock, queue, loop } = start({ signal: controller.signal });
    queue.push('a1');
    for (let i = 0; i < ticks; i++) await null;
    controller.abort('why');
    await settle();
    expect([loop.reason, queue.size, requests.size, clock.timers]).toEqual(['why', 1, 0, 0]);
  },
);

it('settles a waiting next() at return', async () => {
  const queue = new ConflatingQueue({ key: String });
  const ready = vi.spyOn(queue, 'ready');
  const iterator = frames(queue)[Symbol.asyncIterator]();
  const next = iterator.next();
  await iterator.return();
  expect((await next).done).toBe(true);
  await expect(ready.mock.results[0].value).rejects.toBeNull();
});

it('refuses bad arguments at once', () => {
  expect(() => frames([])).toThrow('Cannot batch by frame: queue must be a Queue');
  const queue = new ConflatingQueue({ key: String });
  expect(() => frames(queue, 0)).toThrow('options must be an object');
  for (const name of ['max', 'signal', 'clock']) {
    expect(() => frames(queue, { [name]: 0 })).toThrow(`${name} must be`);
  }
});

it("throws a failed queue's error after the last batch", async () => {
  const clock = new ManualClock();
  const queue = new ConflatingQueue({ key: String });
  const seen = [];
  const loop = async () => {
    for await (const batch of frames(queue, { clock })) seen.push(batch);
  };
  const outcome = observe(loop());
  queue.push(1);
  queue.fail('feed lost');
  await clock.advance(100);
  expect([seen, outcome]).toEqual([[[1]], { state: 'rejected', reason: 'feed lost' }]);
});
