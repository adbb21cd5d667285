import { manualHandler } from '@keyq/testing/manual-handler';
import { describe, expect, it } from 'vitest';
import { item, start, turns } from '../../test/harness.ts';
import { PermanentError } from '../index.ts';

const range = (length) => Array.from({ length }, (_, i) => i);

describe('the first pass', () => {
  it('lets a change go next however long it has lasted, and runs that key once', async () => {
    const { calls, handler } = manualHandler();
    const { controller, source, column, advance } = start(range(5), handler);
    await advance(1e6);
    expect(controller.counts()).toMatchObject({ waiting: 4, active: 1 });
    source.pushAll([item(3, 2), item('new')]);
    await turns();
    for (const call of calls) await call.finish();
    expect(column('key')).toEqual([0, 3, 'new', 1, 2, 4]);
  });

  it('gets one run in five under a flood of changes', async () => {
    const { controller, source, runs, column } = start(range(200), ({ key }) => {
      if (key === 0) source.pushAll(range(10).map((i) => item(`hot ${i}`)));
      if (typeof key === 'string' && runs.length < 510) source.push(item(key, runs.length));
    });
    await controller.flush();
    const listed = column('key')
      .slice(20, 520)
      .filter((key) => typeof key === 'number');
    expect(listed.length).toBeGreaterThanOrEqual(98);
    expect(listed.length).toBeLessThanOrEqual(102);
    expect(column('key').filter((key) => typeof key === 'number')).toEqual(range(200));
  });

  it('keeps to a rate limit, with at most one key ahead of a change', async () => {
    const rateLimit = { limit: 1, interval: 100 };
    const { source, column, advance } = start(range(6), undefined, { rateLimit, concurrency: 4 });
    await advance(150);
    source.push(item('new'));
    await advance(1000);
    expect(column('key')).toEqual([0, 1, 2, 'new', 3, 4, 5]);
    expect(column('at')).toEqual(range(7).map((i) => i * 100));
  });

  it('makes an elastic pool grow', async () => {
    const { calls, handler } = manualHandler();
    const { advance } = start(range(9), handler, { concurrency: { max: 3, growAfter: 10 } });
    await advance(100);
    expect(calls).toHaveLength(3);
  });

  it('reads a long list over several turns, and runs each key once', async () => {
    const { controller, column } = start(range(20_000), undefined, { concurrency: 8 });
    await turns();
    expect(controller.isSynced).toBe(false);
    await controller.flush();
    expect(column('key')).toEqual(range(20_000));
  });
});

describe('a resync', () => {
  const timesOf = (runs, key) => runs.filter((run) => run.key === key).map(({ at }) => at);

  it('runs each key once in every period, spread over it', async () => {
    const { runs, advance } = start(range(4), undefined, { resync: 1000, when: () => false });
    await advance(2000);
    expect(range(4).map((key) => timesOf(runs, key))).toEqual([
      [0, 250, 1250],
      [0, 500, 1500],
      [0, 750, 1750],
      [0, 1000, 2000],
    ]);
  });

  it('takes in new keys, also after an empty start, and drops those that are gone', async () => {
    const { source, runs, advance } = start([], undefined, { resync: 1000 });
    await advance(500);
    source.pushAll([item('a'), item('b')]);
    await advance(1100);
    source.delete('b');
    await advance(2400);
    expect(timesOf(runs, 'a')).toEqual([500, 1500, 3000, 4000]);
    expect(timesOf(runs, 'b')).toEqual([500, 1600]);
  });

  it('shortens no backoff and no debounce, and brings a repeat forward', async () => {
    const handler = ({ key, repeat }) =>
      key === 'failing' ? Promise.reject() : repeat({ delay: 1e6 });
    const options = { resync: 300, retry: { minDelay: 500 }, debounce: { wait: 400 } };
    const { source, runs, advance } = start(['failing', 'repeating', 'changed'], handler, options);
    await advance(10);
    source.push(item('changed', 2));
    await advance(540);
    expect(timesOf(runs, 'failing')).toEqual([0, 500]);
    expect(timesOf(runs, 'repeating')).toEqual([0, 200, 500]);
    expect(timesOf(runs, 'changed')).toEqual([0, 410]);
  });

  it('adds no run to one in progress', async () => {
    const { calls, handler } = manualHandler();
    const { advance } = start(['a'], handler, { resync: 100, concurrency: 2 });
    await advance(1050);
    await calls[0].finish();
    expect(calls).toHaveLength(1);
  });

  it('tries a deletion again that was given up', async () => {
    const handler = ({ value }) => {
      if (!value && runs.length < 4) throw new PermanentError();
    };
    const { controller, source, runs, column, advance } = start(['a'], handler, { resync: 1000 });
    await turns();
    source.delete('a');
    await advance(10_000);
    expect(column('last')).toEqual([undefined, item('a'), item('a'), item('a')]);
    expect(controller.counts().failed).toBe(0);
  });

  it('that is behind lets a change go ahead of all but one key', async () => {
    const { calls, handler } = manualHandler();
    const { source, column, advance } = start(
      range(50),
      (job) => column('key').length > 50 && handler(job),
      { resync: 1000 },
    );
    await advance(5000);
    source.push(item('new'));
    await turns();
    for (let i = 0; i < 3; i++) await calls[i].finish();
    expect(column('key').slice(50, 53)).toContain('new');
  });
});
