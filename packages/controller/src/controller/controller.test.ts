import { Broadcast } from '@keyq/conflating-queue';
import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { Registry } from '@keyq/workers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { item, sourceOf, start, turns } from '../../test/harness.ts';
import { ClosedError, Controller, Informer, PermanentError, TimeoutError } from '../index.ts';

const fail = () => Promise.reject(new Error('no'));

function unsynced() {
  const { calls, handler: list } = manualHandler();
  const informer = new Informer({ key: ({ name }) => name, list, interval: 1e6 });
  onTestFinished(() => informer.close());
  return { informer, sync: (items) => calls[0].finish({ items }).then(turns) };
}

describe('a run', () => {
  it('has the newest state, and changes during it make one more', async () => {
    const { calls, handler } = manualHandler();
    const { source, column } = start(['a'], handler, { concurrency: 4 });
    await turns();
    for (const revision of [2, 3]) {
      source.push(item('a', revision));
      await turns();
    }
    expect(calls).toHaveLength(1);
    await calls[0].finish();
    await calls[1].finish();
    expect(column('value')).toEqual([item('a', 1), item('a', 3)]);
  });

  it('covers a change made just before it, which causes no other', async () => {
    const { controller, source, runs } = start(['a', 'b', 'c'], ({ key }) => {
      if (key === 'a') source.push(item('b', 2));
      if (key === 'b') source.delete('c');
    });
    await controller.flush();
    expect(runs.map(({ key, value, last }) => [key, value, last])).toEqual([
      ['a', item('a'), undefined],
      ['b', item('b', 2), undefined],
      ['c', undefined, item('c')],
    ]);
  });

  it('repeats with the state of that time, and sooner at a change', async () => {
    const { source, column, advance } = start(['a'], ({ repeat }) => repeat({ delay: 1000 }));
    await advance(1500);
    source.push(item('a', 2));
    await advance(1000);
    expect(column('at')).toEqual([0, 1000, 1500, 2500]);
    expect(column('value').map(({ revision }) => revision)).toEqual([1, 1, 2, 2]);
  });

  it('is aborted at the timeout', async () => {
    const { calls, handler } = manualHandler();
    const { advance } = start(['a'], handler, { timeout: 50 });
    await advance(50);
    expect(calls[0].input.signal.reason).toBeInstanceOf(TimeoutError);
  });

  it('is debounced for a change, and not in the first pass', async () => {
    const { source, column, advance } = start(['a'], undefined, { debounce: { wait: 100 } });
    for (const revision of [2, 3]) {
      await advance(60);
      source.push(item('a', revision));
    }
    await advance(500);
    expect(column('at')).toEqual([0, 220]);
  });

  it('tells keys apart as every queue does', async () => {
    const keys = ['__proto__', '', 1, '1', null, Number.NaN, new Date(5)];
    const { controller, source, column } = start(keys);
    await controller.flush();
    source.delete(new Date(5));
    await controller.flush();
    expect([column('key'), column('last').at(-1)]).toEqual([
      [...keys, new Date(5)],
      item(new Date(5)),
    ]);
  });
});

describe('a deletion', () => {
  it('keeps the last state through failures and repeats, and no longer', async () => {
    const { controller, source, column, runs, advance } = start(['a'], (job) => {
      if (runs.length === 2) return fail();
      if (runs.length === 3) job.repeat({ delay: 10 });
    });
    await turns();
    source.delete('a');
    await advance(1000);
    controller.enqueue('a');
    await controller.flush();
    expect(column('last')).toEqual([undefined, item('a'), item('a'), item('a'), undefined]);
  });

  it.each([false, true])(
    'is followed by a run for a key made again during it (and deleted: %s)',
    async (again) => {
      const { calls, handler } = manualHandler();
      const { source } = start(['a'], handler, { when: () => false });
      await turns();
      await calls[0].finish();
      for (const step of [
        () => source.delete('a'),
        () => source.push(item('a', 2)),
        () => again && source.delete('a'),
      ]) {
        step();
        await turns();
      }
      await calls[1].finish();
      expect(calls[2].input[again ? 'last' : 'value']).toEqual(item('a', 2));
    },
  );

  it('lets go of the state', async () => {
    const source = sourceOf([]);
    const controller = new Controller(source, () => {});
    const reference = weakly((object) => source.push(item('a', object)));
    await controller.flush();
    source.delete('a');
    await controller.flush();
    expect(await survivors([reference])).toBe(0);
    await controller.stop();
  });

  it('leaves nothing of 50,000 owners and children that came and went', async () => {
    const [source, children] = [sourceOf([]), sourceOf([])];
    const controller = new Controller(source, () => {}).follow(children, ({ name }) => [name]);
    const churn = async (from, to) => {
      for (let at = from; at < to; at += 1000) {
        const items = Array.from({ length: 1000 }, (_, i) => item(at + i));
        for (const each of [source, children]) each.replace(items);
        await controller.flush();
      }
    };
    await churn(0, 5000);
    expect(await heapGrowth(() => churn(5000, 55_000))).toBeLessThan(1_000_000);
    await controller.stop();
  });
});

describe('a failure', () => {
  it('backs off, is reported with its job, and shows in entries', async () => {
    const { controller, column, errors, advance } = start(['a'], fail);
    await advance(800);
    expect([column('at'), column('attempt')]).toEqual([
      [0, 100, 300, 700],
      [1, 2, 3, 4],
    ]);
    expect(errors[3]).toEqual([new Error('no'), { key: 'a', value: item('a'), attempt: 4 }]);
    expect(controller.entries({ state: 'delayed' }).entries).toMatchObject([
      { key: 'a', value: item('a'), attempt: 5, dueIn: 700, error: new Error('no') },
    ]);
  });

  it('is retried at once for a change that comes long after it', async () => {
    const { source, column, advance } = start(['a'], fail);
    await advance(1000);
    source.push(item('a', 2));
    await advance(0);
    expect(column('at')).toEqual([0, 100, 300, 700, 1000]);
  });

  describe.each(['during the run', 'after the run'])(
    'of a handler whose own write arrives %s',
    (when) => {
      it.each([
        ['waits minDelay', {}, Error, [0, 100, 200, 300, 400]],
        ['waits minDelay if permanent', {}, PermanentError, [0, 100, 200, 300, 400]],
        ['keeps its backoff under when', { when: () => false }, Error, [0, 100, 300]],
        ['keeps its backoff under onPush', { retry: { onPush: 'wait' } }, Error, [0, 100, 300]],
      ])('%s', async (_, options, Failure, times) => {
        const write = () => source.push(item('a', runs.length + 1));
        const handler = async () => {
          if (when === 'after the run') {
            clock.setTimer(write, 5);
          } else {
            write();
            await turns();
          }
          throw new Failure('no');
        };
        const { source, clock, runs, column, advance } = start(['a'], handler, options);
        for (let time = 0; time < 450; time += 50) await advance(0).then(() => advance(50));
        expect(column('at')).toEqual(times);
      });
    },
  );

  it('for good is listed once, until the key succeeds', async () => {
    const { controller, source, runs, advance } = start(['a'], ({ value }) => {
      if (value.revision < 3) throw new PermanentError('bad');
    });
    for (const revision of [2, 3]) {
      await advance(1e6);
      expect([runs.length, controller.counts().failed]).toEqual([revision - 1, 1]);
      source.push(item('a', revision));
    }
    await controller.flush();
    expect(controller.counts()).toEqual({ waiting: 0, delayed: 0, active: 0, failed: 0 });
  });
});

describe('when', () => {
  it('picks updates, from the state before each', async () => {
    const when = vi.fn((before, after) => after.revision - before.revision > 1);
    const { controller, source, column } = start(['a'], undefined, { when });
    for (const revision of [2, 3, 5]) {
      await controller.flush();
      source.push(item('a', revision));
    }
    await controller.flush();
    expect(column('value')).toEqual([item('a', 1), item('a', 5)]);
    expect(when).toHaveBeenLastCalledWith(item('a', 3), item('a', 5));
  });

  it('that throws is reported, and the key runs', async () => {
    const { controller, source, runs, errors } = start(['a'], undefined, {
      when: (state) => state.no.such,
    });
    await controller.flush();
    source.push(item('a', 2));
    await controller.flush();
    expect([runs.length, errors]).toEqual([2, [[expect.any(TypeError), undefined]]]);
  });
});

describe('follow', () => {
  const ownerOf = ({ owner }) => [owner];

  it('runs old and new owners, and the missing owner of an orphan', async () => {
    const { controller, runs } = start(['a', 'b']);
    const children = sourceOf(['no owner']);
    children.pushAll([item('x', 1, { owner: 'a' }), item('y', 1, { owner: 'lost' })]);
    controller.follow(children, ownerOf);
    const ran = () => controller.flush().then(() => runs.splice(0).map(({ key }) => key));
    expect(await ran()).toEqual(['a', 'b', 'lost']);
    children.push(item('x', 2, { owner: 'b' }));
    expect(await ran()).toEqual(['a', 'b']);
    children.delete('x');
    expect(await ran()).toEqual(['b']);
    children.push(item('y', 2));
    expect(await ran()).toEqual(['lost']);
    children.delete('y');
    expect(await ran()).toEqual([]);
  });

  it('reports a bare string, and keeps the owners that it knew', async () => {
    const { controller, column, errors } = start(['web']);
    const children = sourceOf(['x']);
    controller.follow(children, ({ revision }) => (revision === 1 ? ['web'] : 'web'));
    await controller.flush();
    children.push(item('x', 2));
    await controller.flush();
    expect(column('key')).toEqual(['web', 'web']);
    expect(errors[0][0].message).toBe(
      'Cannot follow: the result of keysOf must be an array or iterable, got "web"',
    );
  });

  it('holds every run back until all sources are synced, also when called late', async () => {
    const [main, first, late] = [unsynced(), unsynced(), unsynced()];
    const { controller, column } = start([], undefined, { source: main.informer });
    controller.follow(first.informer, ownerOf).enqueue('asked');
    const waits = [controller.whenSynced(), controller.flush()].map(observe);
    await turns();
    await main.sync([item('a')]);
    expect([controller.isSynced, column('key'), waits]).toEqual([
      false,
      [],
      Array(2).fill({ state: 'pending' }),
    ]);
    await first.sync([]);
    expect([column('key'), waits.map(({ state }) => state)]).toEqual([
      ['asked', 'a'],
      ['resolved', 'resolved'],
    ]);
    controller.follow(late.informer, ownerOf).enqueue('a');
    await turns();
    expect([controller.isSynced, column('key').length]).toEqual([false, 2]);
    await late.sync([]);
    expect(column('key')).toEqual(['asked', 'a', 'a']);
  });
});

describe('ending', () => {
  it('waits for running handlers, leaves the source open, and holds no view or timer', async () => {
    const { calls, handler } = manualHandler();
    const { controller, source, clock } = start(['a', 'b'], handler, { resync: 1000 });
    await turns();
    const [flushed, stopped] = [controller.flush(), controller.stop()].map(observe);
    await settle();
    expect([controller.isStopped, stopped.state]).toEqual([true, 'pending']);
    await calls[0].finish();
    expect([stopped.value, flushed.reason, calls.length]).toEqual([
      true,
      expect.any(ClosedError),
      1,
    ]);
    expect([source.isClosed, source.subscribers, clock.timers]).toEqual([false, 0, 0]);
    expect(() => controller.follow(source, () => [])).toThrow(ClosedError);
    controller.enqueue('c');
    expect(controller.counts().waiting).toBe(1);
  });

  it('aborts handlers at the deadline', async () => {
    const { calls, handler } = manualHandler();
    const { controller, advance } = start(['a'], handler);
    await turns();
    const stopped = observe(controller.stop({ timeout: 10 }));
    await advance(10);
    expect([stopped.value, calls[0].input.signal.aborted]).toEqual([false, true]);
  });

  it.each(['the controller', 'the source'])(
    'of %s before the sync rejects the waits',
    async (what) => {
      const { informer } = unsynced();
      const { controller } = start([], undefined, { source: informer });
      const waits = [controller.whenSynced(), controller.flush()].map(observe);
      if (what === 'the source') informer.close();
      else await controller[Symbol.asyncDispose]();
      await turns();
      expect(waits.map(({ reason }) => reason)).toEqual(Array(2).fill(expect.any(ClosedError)));
    },
  );

  it('of the source with an error is reported, and retries go on', async () => {
    const { source, errors, runs, advance } = start(['a'], ({ attempt }) => attempt > 1 || fail());
    await turns();
    source.fail('feed lost');
    await advance(100);
    expect([errors[1], runs.length]).toEqual([['feed lost', undefined], 2]);
  });

  it('comes for a source whose states cannot be copied', async () => {
    const source = new Broadcast({ key: ({ name }) => name, copy: (state) => state.no.such });
    source.push(item('a'));
    const { controller, errors } = start([], undefined, { source });
    await expect(controller.whenSynced()).rejects.toThrow(TypeError);
    expect(errors).toHaveLength(1);
  });
});

it('gathers changes while paused, and takes a new concurrency', async () => {
  const { calls, handler } = manualHandler();
  const { controller } = start(['a', 'b', 'c'], handler);
  controller.pause();
  await controller.whenSynced();
  await turns();
  expect([controller.isPaused, calls.length, controller.counts().waiting]).toEqual([true, 0, 3]);
  controller.concurrency = 2;
  controller.resume();
  await turns();
  expect([controller.isPaused, controller.concurrency, calls.length]).toEqual([false, 2, 2]);
});

it('is flushed, shown and stopped by a Registry', async () => {
  const registry = new Registry();
  const { controller, runs } = start(['a', 'b'], ({ repeat }) => repeat({ delay: 1000 }));
  registry.register('sites', controller);
  await registry.flushAll({ delayed: false });
  expect(runs).toHaveLength(2);
  expect((await registry.snapshot()).sites).toMatchObject({
    counts: { delayed: 2 },
    state: 'running',
  });
  expect([await registry.stopAll(), controller.isStopped]).toEqual([true, true]);
});

it('names the key in its default log', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  start(['a'], fail, { onError: undefined });
  await turns();
  expect(log.mock.calls).toEqual([
    ['keyq: a handler failed for key "a" on attempt 1', new Error('no')],
  ]);
});

it.each([
  [{ when: true }, 'when must be a function that is not async, got true'],
  [{ resync: 0 }, 'resync must be a finite positive number, got 0'],
  [{ concurrency: 0 }, 'concurrency must be a positive integer, got 0'],
  [{ timeout: -1 }, 'timeout must be a finite non-negative number, got -1'],
  [{ retry: { attempts: 0 } }, 'retry.attempts must be a positive integer, got 0'],
  [{ onError: 1 }, 'onError must be a function, got 1'],
  [{ clock: {} }, 'clock must be a Clock, got object'],
  [null, 'options must be an object, got null'],
])('refuses %j before it watches', (options, message) => {
  const source = sourceOf([]);
  expect(() => new Controller(source, fail, options)).toThrow(
    `Cannot create Controller: ${message}`,
  );
  expect(source.subscribers).toBe(0);
});

it('refuses other bad arguments', () => {
  const { controller, source } = start([]);
  expect(() => new Controller(new Map(), fail)).toThrow(
    'source must be a Broadcast or other Watchable',
  );
  expect(() => new Controller(source)).toThrow('handler must be a function');
  expect(() => controller.follow([], fail)).toThrow(
    'Cannot follow: the source must be a Broadcast',
  );
  expect(() => controller.follow(source)).toThrow('keysOf must be a function');
  expect(() => controller.enqueue(undefined)).toThrow('key must not be undefined');
});

it('refuses an async when, and reports one that gives a promise', async () => {
  expect(() => start([], undefined, { when: async () => false })).toThrow('not async');
  const { controller, source, errors } = start(['a'], undefined, { when: () => Promise.resolve() });
  await controller.flush();
  source.push(item('a', 2));
  await controller.flush();
  expect(errors[0][0].message).toBe('Cannot pick an update: when gave a promise');
});

it.each([false, true])(
  'reports a source that closes, unless stopped with it (%s)',
  async (stops) => {
    const { controller, source, errors } = start(['a']);
    await controller.flush();
    source.close();
    if (stops) controller.stop();
    await turns();
    expect(errors).toEqual(stops ? [] : [[expect.any(ClosedError), undefined]]);
  },
);

it('forgets the failed keys that are gone at clearFailed, and keeps the others', async () => {
  const options = { retry: { attempts: 1 }, resync: 1000 };
  const { controller, source, runs, advance, column } = start(['a', 'b', 'c'], fail, options);
  await turns();
  source.delete('a');
  source.delete('b');
  await advance(100);
  expect([controller.clearFailed({ key: 'a' }), controller.counts().failed]).toEqual([1, 2]);
  expect([controller.clearFailed(), controller.counts().failed]).toEqual([2, 0]);
  runs.length = 0;
  await advance(2000);
  expect(new Set(column('key'))).toEqual(new Set('c'));
  controller.enqueue('a');
  await turns();
  expect(runs.at(-1)).toMatchObject({ key: 'a', last: undefined });
});

it('keeps the last state of a gone key that is still retrying at clearFailed', async () => {
  const { controller, source, runs, advance } = start(['a'], fail);
  await turns();
  source.delete('a');
  await advance(100);
  expect(controller.clearFailed({ key: 'a' })).toBe(0);
  controller.enqueue('a');
  await advance(100);
  expect(runs.at(-1).last).toEqual(item('a'));
});

it('counts its handlers as a pool does', async () => {
  const { controller } = start(['a'], manualHandler().handler, { concurrency: 3 });
  await turns();
  expect([controller.active, controller.workers]).toEqual([1, 3]);
});

it("gives a source's error when whenSynced times out", async () => {
  const cause = new Error('refused');
  const list = () => Promise.reject(cause);
  const source = new Informer({ key: String, list, interval: 1e6, onError() {} });
  onTestFinished(() => source.close());
  const { controller, advance } = start([], undefined, { source });
  const synced = observe(controller.whenSynced({ timeout: 5 }));
  await advance(5);
  expect(synced.reason).toBeInstanceOf(TimeoutError);
  expect([synced.reason.message, synced.reason.cause]).toEqual([
    'Cannot sync the controller: Timed out after 5 ms. A source is not synced. The last list failed: refused',
    cause,
  ]);
});

it('is tagged, and gives jobs that Vue leaves alone', async () => {
  const { calls, handler } = manualHandler();
  const { controller } = start(['a'], handler);
  await turns();
  expect([String(controller), calls[0].input.__v_skip]).toEqual(['[object Controller]', true]);
});

it('logs a change that it cannot take in, by default', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { controller, source } = start(['a'], undefined, { onError: undefined });
  await controller.flush();
  source.close();
  await turns();
  expect(logged.mock.calls.map(([text, error]) => [text, error.message])).toEqual([
    ['keyq: a controller could not take in a change', 'A source of the controller has closed'],
  ]);
});

it('says why it refuses calls once it has stopped', async () => {
  const { controller } = start([], undefined, { source: unsynced().informer });
  expect(() => controller.follow(sourceOf([]), 5)).toThrow('Cannot follow: keysOf must be');
  expect(() => controller.clearFailed(5)).toThrow(/clearFailed/);
  await controller.stop();
  await expect(controller.whenSynced()).rejects.toThrow(
    'The controller stopped before it was synced',
  );
  expect(() => controller.follow(sourceOf([]), () => [])).toThrow('The controller has stopped');
});

it('runs nothing for a followed state that has no owner, or whose first keysOf throws', async () => {
  const { controller, runs, errors } = start([]);
  controller.follow(sourceOf(['orphan', 'bad']), ({ name }) => {
    if (name === 'bad') throw new Error('no');
  });
  await controller.flush();
  expect([runs, errors.length]).toEqual([[], 1]);
});

it('forgets only the key that clearFailed names, and knows no other', async () => {
  const { controller, source, runs, advance } = start(['a', 'b'], ({ value }) => {
    if (value === undefined) throw new PermanentError('no');
  });
  await controller.flush();
  source.replace([]);
  await controller.flush();
  const cleared = ['a', 'unknown'].map((key) => controller.clearFailed({ key }));
  expect(cleared).toEqual([1, 0]);
  for (const key of 'ab') controller.enqueue(key);
  await advance(10_000);
  expect(runs.slice(-2).map(({ last }) => last)).toEqual([undefined, item('b')]);
});

it('blames the source that has an error, when several are not synced', async () => {
  const error = new Error('403');
  const list = () => Promise.reject(error);
  const failing = new Informer({ key: String, list, interval: 1e6, onError() {} });
  onTestFinished(() => failing.close());
  const { controller, advance } = start([], undefined, { source: unsynced().informer });
  const timeOut = async () => {
    const failure = controller.whenSynced({ timeout: 10 }).catch((reason) => reason);
    await advance(10);
    return failure;
  };
  expect((await timeOut()).message).toMatch(/not synced. The first list has not arrived$/);
  controller.follow(failing, () => []);
  expect((await timeOut()).cause).toBe(error);
});

it("says that a source of the user's own is not synced", async () => {
  const { informer } = unsynced();
  const source = Object.assign(sourceOf([]), { watch: () => informer.watch() });
  const { controller, advance } = start([], undefined, { source });
  const failure = controller.whenSynced({ timeout: 10 }).catch((reason) => reason);
  await advance(10);
  expect((await failure).message).toMatch(/A source is not synced$/);
});
