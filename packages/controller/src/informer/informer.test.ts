import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { UnboundedBuffer } from '@keyq/unbounded-buffer';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ClosedError, Informer, TimeoutError } from '../index.ts';

const item = (name, revision = 1) => ({ name, revision });
const key = ({ name }) => name;

/** An informer whose lists and watches end when the test says so. */
async function start(options = {}, clock = new ManualClock()) {
  const { calls: lists, handler: list } = manualHandler();
  const [watches, errors] = [[], []];
  const watch = (context) => {
    const events = new UnboundedBuffer();
    watches.push({ ...context, events, at: clock.now() });
    return events;
  };
  const onError = (error) => errors.push(error);
  const retry = { jitter: 0 };
  const informer = new Informer({ key, list, watch, onError, retry, clock, ...options });
  onTestFinished(() => informer.close());
  const send = (...events) => {
    for (const event of events) watches.at(-1).events.push(event);
    return settle();
  };
  await settle();
  return { informer, clock, lists, watches, errors, send };
}

it('is synced by its first list, and then watches from its cursor', async () => {
  const { informer, lists, watches, send } = await start();
  const [view, synced] = [informer.watch(), observe(informer.whenSynced())];
  await settle();
  expect([informer.isSynced, synced.state, view.drain()]).toEqual([
    false,
    'pending',
    [{ type: 'reset' }],
  ]);
  await lists[0].finish({ items: [item('a'), item('b')], cursor: 7 });
  expect([informer.isSynced, synced.state, watches[0].cursor]).toEqual([true, 'resolved', 7]);
  expect(view.drain().map(({ type }) => type)).toEqual(['set', 'set', 'synced']);
  await send({ type: 'set', item: item('a', 2) }, [
    { type: 'delete', key: 'b' },
    { type: 'set', item: item('c') },
  ]);
  expect([...informer.entries()]).toEqual([
    ['a', item('a', 2)],
    ['c', item('c')],
  ]);
  expect([[...informer.keys()], [...informer.values()]]).toEqual([
    ['a', 'c'],
    [item('a', 2), item('c')],
  ]);
  expect([informer.size, informer.has('b'), informer.get('c')]).toEqual([2, false, item('c')]);
});

describe('a watch that is no longer needed', () => {
  it('takes no more events, though it ignores its signal', async () => {
    const events = new UnboundedBuffer();
    const { informer, clock, lists } = await start({ watch: () => events, interval: 200 });
    await lists[0].finish({ items: [item('a')] });
    clock.advance(200);
    await settle();
    await lists[1].finish({ items: [item('a')] });
    events.push({ type: 'delete', key: 'a' });
    await settle();
    expect(informer.has('a')).toBe(false);
    informer.close();
    events.push({ type: 'delete', key: 'b' });
    await settle();
    expect(events.size).toBe(1);
  });

  it.each([false, true])('is told once to return, also if it opens late: %s', async (isLate) => {
    const next = vi.fn(() => new Promise(() => {}));
    const iterator = { next, return: vi.fn(() => Promise.reject(new Error('Unheard'))) };
    const { calls: opens, handler: watch } = manualHandler();
    const { informer, lists, errors } = await start({ watch });
    await lists[0].finish({ items: [] });
    if (isLate) informer.close();
    await opens[0].finish({ [Symbol.asyncIterator]: () => iterator });
    informer.close();
    await settle();
    expect([next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([+!isLate, 1]);
    expect(errors).toEqual([]);
  });
});

it.each([undefined, {}])('says so if watch gives %j', async (result) => {
  const { lists, errors } = await start({ watch: () => result });
  await lists[0].finish({ items: [] });
  expect(errors[0].message).toContain(
    'Cannot watch: the result of watch must be an async iterable',
  );
});

it('goes on watching while the lists of its interval fail', async () => {
  const { informer, clock, lists, watches, errors, send } = await start({ interval: 1000 });
  await lists[0].finish({ items: [item('a')], cursor: 1 });
  for (const [i, delay] of [1000, 100, 200].entries()) {
    await send({ type: 'set', item: item('a', i + 2), cursor: i + 2 });
    clock.advance(delay - 1);
    await settle();
    expect(lists).toHaveLength(i + 1);
    clock.advance(1);
    await settle();
    if (i < 2) await lists[i + 1].fail(new Error('No list'));
  }
  expect([informer.get('a').revision, errors.length]).toEqual([4, 2]);
  await lists[3].finish({ items: [], cursor: 9 });
  clock.advance(999);
  await settle();
  expect([lists.length, watches.map(({ cursor }) => cursor)]).toEqual([4, [1, 2, 3, 9]]);
});

it('opens a watch that ends again from the last cursor, which a bookmark moves', async () => {
  const { informer, clock, lists, watches, errors, send } = await start();
  await lists[0].finish({ items: [], cursor: 1 });
  await send({ type: 'bookmark', cursor: 5 }, { type: 'set', item: item('a') });
  watches[0].events.close();
  await clock.advance(100);
  expect(watches.map(({ cursor, signal }) => [cursor, signal.aborted])).toEqual([
    [1, true],
    [5, false],
  ]);
  expect([lists.length, errors, informer.size]).toEqual([1, [], 1]);
});

it('lists again after a watch throws, and passes on only the difference', async () => {
  const { informer, clock, lists, watches, errors } = await start();
  await lists[0].finish({
    items: ['same', 'changed', 'gone'].map((name) => item(name)),
    cursor: 1,
  });
  const view = informer.watch();
  view.drain();
  watches[0].events.fail('too old');
  await clock.advance(100);
  expect([errors, informer.size]).toEqual([['too old'], 3]);
  await lists[1].finish({ items: [item('same'), item('changed', 2)], cursor: 9 });
  expect(view.drain()).toEqual([
    { type: 'delete', key: 'gone' },
    { type: 'set', key: 'changed', value: item('changed', 2) },
  ]);
  expect(watches[1].cursor).toBe(9);
});

it('lets equals say what is a change', async () => {
  const { informer, lists, send } = await start({ equals: (a, b) => a.revision === b.revision });
  await lists[0].finish({ items: [item('a')] });
  await send({ type: 'set', item: { ...item('a'), extra: true } });
  expect(informer.get('a')).toEqual(item('a'));
});

describe('pauses', () => {
  /** When `note` was called, in an informer with the options that `make` gives. */
  async function timesOf(duration, make) {
    const [clock, times] = [new ManualClock(), []];
    const note = () => times.push(clock.now());
    const sleep = (delay) => new Promise((resolve) => clock.setTimer(resolve, delay));
    await start({ list: () => ({ items: [] }), clock, ...make(note, sleep) });
    await clock.advance(duration);
    return times;
  }
  const gapsOf = (times) => times.slice(1).map((time, i) => time - times[i]);

  it('longer after each list that fails, up to 30 s', async () => {
    const times = await timesOf(120_000, (note) => ({ list: () => Promise.reject(note()) }));
    expect(gapsOf(times)).toEqual([
      100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000, 30_000,
    ]);
  });

  it.each([
    ['ends at once', 0, [], false, [100, 200, 400]],
    ['ends after an event', 0, [{ type: 'bookmark', cursor: 1 }], false, [100, 100, 100]],
    ['ends after a quiet second', 1000, [], false, [1100, 1100, 1100]],
    ['throws after an event', 0, [{ type: 'bookmark', cursor: 1 }], true, [100, 200, 400]],
    ['throws after a long time', 30_000, [], true, [30_100, 30_100, 30_100]],
  ])('by how well a watch went that %s', async (_, lasts, events, throws, gaps) => {
    const times = await timesOf(gaps[0] + gaps[1] + gaps[2], (note, sleep) => ({
      async *watch() {
        note();
        yield* events;
        await sleep(lasts);
        if (throws) throw new Error('lost');
      },
    }));
    expect(gapsOf(times)).toEqual(gaps);
  });

  it('for the interval after a poll, and afresh after each run of failures', async () => {
    const list = (note) => () => ([2, 3, 5].includes(note()) ? Promise.reject() : { items: [] });
    const times = await timesOf(2500, (note) => ({
      list: list(note),
      watch: undefined,
      interval: 1000,
    }));
    expect(gapsOf(times)).toEqual([1000, 100, 200, 1000, 100]);
  });
});

it('ends a watch for the list at its interval, and ignores what that watch still gives', async () => {
  const { informer, clock, lists, watches, errors, send } = await start({ interval: 5000 });
  await lists[0].finish({ items: [item('a')] });
  await clock.advance(4999);
  expect(lists).toHaveLength(1);
  await clock.advance(1);
  await lists[1].finish({ items: [] });
  watches[0].events.push({ type: 'set', item: item('stale') });
  await send({ type: 'set', item: item('b') });
  expect([watches[0].signal.aborted, [...informer.keys()], errors]).toEqual([true, ['b'], []]);
});

it.each([
  [undefined, 'the result of list must be an object, got undefined'],
  [[item('b')], 'items, in the result of list, must be an array or iterable, got undefined'],
  [{ items: [item('b'), {}] }, 'its key is undefined'],
])('keeps its states when a list gives %j', async (listing, message) => {
  const { informer, clock, lists, errors } = await start({ watch: undefined, interval: 10 });
  await lists[0].finish({ items: [item('a')] });
  await clock.advance(10);
  await lists[1].finish(listing);
  expect([[...informer.keys()], errors[0].message]).toEqual([
    ['a'],
    expect.stringContaining(message),
  ]);
});

it.each([
  [{ type: 'ADDED' }, 'type must be "set", "delete" or "bookmark", got "ADDED"'],
  [null, 'got undefined'],
  [{ type: 'set', value: item('a') }, 'a "set" event has no item'],
  [{ type: 'delete', item: item('a') }, 'a "delete" event has no key'],
])('reports the event %j, and lists again', async (event, message) => {
  const { clock, lists, watches, errors, send } = await start();
  await lists[0].finish({ items: [] });
  await send(event);
  await clock.advance(100);
  expect([errors[0].message, lists.length]).toEqual([expect.stringContaining(message), 2]);
  expect(watches[0].signal.aborted).toBe(true);
});

it('lets the event loop turn under a watch that never waits', async () => {
  const watch = async function* () {
    for (let cursor = 0; cursor < 100_000; cursor++) yield { type: 'set', item: item('a', cursor) };
  };
  const { informer } = await start({ list: () => ({ items: [] }), watch });
  expect(informer.get('a').revision).toBeLessThan(20_000);
});

describe('close', () => {
  it('aborts a list, rejects whenSynced, and ignores the late answer', async () => {
    const { informer, clock, lists, watches } = await start();
    const [synced, timed] = [informer.whenSynced(), informer.whenSynced({ timeout: 5 })].map(
      observe,
    );
    await clock.advance(5);
    informer.close();
    await lists[0].finish({ items: [item('a')] });
    expect([synced.reason, timed.reason]).toEqual([
      expect.any(ClosedError),
      expect.any(TimeoutError),
    ]);
    expect([lists[0].input.signal.aborted, informer.size, watches]).toEqual([true, 0, []]);
    await expect(informer.whenSynced()).rejects.toThrow(ClosedError);
  });

  it.each(['a watch', 'a pause'])('ends %s and every view, and keeps the states', async (step) => {
    const { informer, clock, lists, watches, errors } = await start({ interval: 1e6 });
    await lists[0].finish({ items: [item('a')] });
    if (step === 'a pause') watches[0].events.close();
    await settle();
    const view = informer.watch();
    informer[Symbol.dispose]();
    watches[0].events.fail('aborted');
    await settle();
    expect([watches[0].signal.aborted, view.isClosed, informer.isClosed]).toEqual([
      true,
      true,
      true,
    ]);
    expect([clock.timers, errors, informer.size, watches.length]).toEqual([0, [], 1, 1]);
    await informer.whenSynced();
  });

  it('at once lists nothing', async () => {
    const list = vi.fn();
    new Informer({ key, list, interval: 1 }).close();
    await settle();
    expect(list).not.toHaveBeenCalled();
  });
});

it.each([undefined, () => Promise.reject(new Error('worse'))])(
  'logs an error that nobody takes, and goes on',
  async (onError) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { clock, lists } = await start({ onError });
    await lists[0].fail(new Error('down'));
    await clock.advance(100);
    expect([log.mock.calls.length, lists.length]).toEqual([1, 2]);
  },
);

it.each([
  [{ key: undefined }, 'key must be a function that is not async, got undefined'],
  [{ list: [] }, 'list must be a function, got object'],
  [{ watch: 1 }, 'watch must be a function, got 1'],
  [{ equals: true }, 'equals must be a function that is not async, got true'],
  [{ onError: 1 }, 'onError must be a function, got 1'],
  [{ clock: {} }, 'clock must be a Clock, got object'],
  [
    { interval: undefined },
    'interval, without watch, must be a finite positive number, got undefined',
  ],
  [{ interval: 0, watch() {} }, 'interval must be a finite positive number, got 0'],
  [
    { retry: { attempts: 3 } },
    'each key of retry must be minDelay, maxDelay or jitter, got "attempts"',
  ],
  [{ retry: { minDelay: -1 } }, 'retry.minDelay must be a finite non-negative number, got -1'],
])('refuses %j', (options, message) => {
  const create = () => new Informer({ key, list() {}, interval: 1, ...options });
  expect(create).toThrow(`Cannot create Informer: ${message}`);
});

it('takes a promise of a watch', async () => {
  const watch = async () => [{ type: 'set', item: item('a') }];
  const { informer } = await start({ list: () => ({ items: [] }), watch });
  expect(informer.get('a')).toEqual(item('a'));
});

it('gives the last error as the cause when whenSynced times out', async () => {
  const { informer, clock, lists } = await start();
  const synced = observe(informer.whenSynced({ timeout: 50 }));
  await lists[0].fail('refused');
  await clock.advance(50);
  expect([synced.reason.name, synced.reason.cause]).toEqual(['TimeoutError', 'refused']);
});

it.each(['key', 'equals'])('refuses an async %s', (name) => {
  const create = () => new Informer({ key, list() {}, interval: 1, [name]: async () => {} });
  expect(create).toThrow(`${name} must be a function that is not async`);
});

it('hears of an item that its source changed in place, and not of one that stayed', async () => {
  const items = [{ name: 'a', spec: { size: 1 } }, item('b')];
  const list = () => ({ items });
  const { informer, clock } = await start({ list, watch: undefined, interval: 10 });
  const view = informer.watch();
  const before = view.drain()[1].value;
  items[0].spec.size = 2;
  await clock.advance(10);
  await settle();
  expect(view.drain()).toEqual([{ type: 'set', key: 'a', value: items[0] }]);
  expect(before.spec.size).toBe(1);
});

it('says why whenSynced timed out', async () => {
  const { informer, clock, lists } = await start();
  const timeOut = async () => {
    const synced = observe(informer.whenSynced({ timeout: 5 }));
    await clock.advance(5);
    await settle();
    return synced.reason.message;
  };
  const timedOut = 'Cannot sync the informer: Timed out after 5 ms';
  expect(await timeOut()).toBe(`${timedOut}. The first list has not arrived`);
  await lists[0].fail(new Error('refused'));
  expect(await timeOut()).toBe(`${timedOut}. The last list failed: refused`);
});

it('is called an informer when its callbacks misbehave', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const onError = (error) => Promise.reject(error);
  const { informer, lists, send } = await start({ equals: () => informer.close(), onError });
  await lists[0].finish({ items: [item('a')] });
  await send({ type: 'set', item: item('a') });
  expect(log.mock.calls).toEqual([
    [
      'keyq: a callback of an informer threw',
      new Error('Cannot change an Informer from inside its equals function'),
    ],
  ]);
});

it('adds the cause of the last error when whenSynced times out', async () => {
  const list = () => Promise.reject(new Error('fetch failed', { cause: new Error('refused') }));
  const { informer, clock } = await start({ list });
  const synced = informer.whenSynced({ timeout: 10 }).catch((error) => error.message);
  await clock.advance(10);
  expect(await synced).toMatch(/The last list failed: fetch failed \(refused\)$/);
});

describe('long after it was made', () => {
  async function startLate(options) {
    const clock = new ManualClock();
    await clock.advance(1e6);
    const started = await start(options, clock);
    await started.lists[0].finish({ items: [], cursor: 1 });
    return started;
  }

  it('lists again one interval after a list', async () => {
    const { clock, lists } = await startLate({ interval: 5000 });
    await clock.advance(4999);
    expect(lists).toHaveLength(1);
    await clock.advance(1);
    expect(lists).toHaveLength(2);
  });

  it('backs off from watches that end at once', async () => {
    const { clock, watches } = await startLate();
    for (const pause of [100, 200, 400]) {
      watches.at(-1).events.close();
      await settle();
      await clock.advance(pause);
    }
    expect(watches.map(({ at }) => at - 1e6)).toEqual([0, 100, 300, 700]);
  });

  it('backs off from watches that fail at once', async () => {
    const { clock, lists, watches } = await startLate();
    for (const pause of [100, 200]) {
      const count = lists.length;
      watches.at(-1).events.fail(new Error('no'));
      await settle();
      await clock.advance(pause - 1);
      expect(lists).toHaveLength(count);
      await clock.advance(1);
      await lists[count].finish({ items: [], cursor: 1 });
    }
  });
});

it('says that it closed before its first list, and is tagged', async () => {
  const { informer } = await start();
  informer.close();
  await expect(informer.whenSynced()).rejects.toThrow('The informer closed before its first list');
  expect(String(informer)).toBe('[object Informer]');
});

it.each([
  [undefined, 'Cannot create Informer: options must be an object'],
  [{ key, list() {}, interval: 1, retry: 5 }, 'Cannot create Informer: retry must be an object'],
])('names the option in refusing %j', (options, message) => {
  expect(() => new Informer(options)).toThrow(message);
});

it.each([
  [undefined, 'Cannot list: the result of list must be an object'],
  [{}, 'Cannot list: items, in the result of list, must be'],
])('logs a list that gives %j', async (listing, message) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  await start({ list: () => listing, onError: undefined });
  expect(logged.mock.calls[0][0]).toBe('keyq: an informer could not list or watch its source');
  expect(logged.mock.calls[0][1].message).toContain(message);
});
