import { setTimeout as sleep } from 'node:timers/promises';
import { collect, observe } from '@keyq/testing/promises';
import { type EtcdServer, startEtcd } from '@keyq/testing/servers/etcd';
import { type ApiServer, hasKubernetes, startApiServer } from '@keyq/testing/servers/kubernetes';
import { KubeConfig } from '@kubernetes/client-node';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Controller, Informer } from '../index.ts';
import { listWatch } from '../kubernetes.ts';

const MAPS = '/api/v1/namespaces/default/configmaps';
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 });
const { signal } = new AbortController();

describe.runIf(hasKubernetes('the Kubernetes adapter'))('listWatch', () => {
  let etcd: EtcdServer;
  let server: ApiServer;
  /** Reads straight from etcd, so that it knows of a compaction at once. */
  let uncached: ApiServer;
  beforeAll(async () => {
    etcd = await startEtcd();
    server = await startApiServer(etcd);
    uncached = await startApiServer(etcd, { 'watch-cache': false });
  }, 300_000);
  afterAll(async () => {
    for (const each of [uncached, server, etcd]) await each?.stop();
  });

  /** `before` is awaited ahead of each request, with its number. */
  function configOf({ kubeconfig }, before = (_request) => {}) {
    const config = new KubeConfig();
    config.loadFromFile(kubeconfig);
    const apply = config.applyToHTTPSOptions.bind(config);
    config.requests = 0;
    config.applyToHTTPSOptions = async (options) => {
      await before(++config.requests);
      return apply(options);
    };
    return config;
  }
  const create = (name, test, data = {}) =>
    server.call('POST', MAPS, { metadata: { name, labels: { test } }, data });
  function inform(config, path, options) {
    const errors = [];
    const informer = new Informer({
      ...listWatch(config, path, options),
      onError: (error) => errors.push(error),
    });
    onTestFinished(() => informer.close());
    return { informer, errors };
  }

  it('lists in pages, with selectors, and gives objects as a watch would', async () => {
    for (let i = 0; i < 7; i++) await create(`page${i}`, i < 6 ? 'pages' : 'other');
    const config = configOf(uncached);
    const options = {
      labelSelector: 'test in (pages)',
      fieldSelector: 'metadata.name!=page0',
      pageSize: 2,
    };
    const { items, cursor } = await listWatch(config, '/api/v1/configmaps', options).list({
      signal,
    });
    expect(items.map(({ metadata }) => metadata.name)).toEqual(
      [1, 2, 3, 4, 5].map((i) => `page${i}`),
    );
    expect(items[0]).toEqual(await server.call('GET', `${MAPS}/page1`));
    expect([config.requests >= 3, cursor]).toEqual([true, expect.stringMatching(/^\d+$/)]);
  });

  it('reads a list in one piece if it expires between pages', async () => {
    for (const name of ['expiring1', 'expiring2']) await create(name, 'expiring');
    const config = configOf(uncached, async (request) => {
      if (request !== 2) return;
      await create('expiring3', 'expiring');
      await etcd.compact();
    });
    const source = listWatch(config, MAPS, { labelSelector: 'test=expiring', pageSize: 1 });
    expect([(await source.list({ signal })).items.length, config.requests]).toEqual([3, 3]);
  });

  it('follows changes, large objects and selectors, over watches that end, with one list', async () => {
    const config = configOf(server);
    const source = listWatch(config, MAPS, { labelSelector: 'test=live', watchTimeout: 500 });
    const [list, onError] = [vi.fn(source.list), vi.fn()];
    const informer = new Informer({ ...source, list, onError });
    onTestFinished(() => informer.close());
    await informer.whenSynced();
    const text = 'é€😀\n'.repeat(50_000);
    await create('large', 'live', { text });
    await create('leaving', 'live');
    await until(() => expect([informer.size, config.requests > 2]).toEqual([2, true]));
    expect(informer.get('default/large').data.text === text).toBe(true);
    await server.call('PATCH', `${MAPS}/leaving`, { metadata: { labels: { test: 'left' } } });
    await server.call('DELETE', `${MAPS}/large`);
    await until(() => expect(informer.size).toBe(0));
    expect([list.mock.calls.length, onError.mock.calls]).toEqual([1, []]);
  });

  it('moves its cursor by bookmarks', async () => {
    const source = listWatch(configOf(server), MAPS, {
      labelSelector: 'test=none',
      watchTimeout: 3000,
    });
    const { cursor } = await source.list({ signal });
    await create('unwatched', 'other');
    // The server sends one shortly before a watch ends, if another object changed while it was open.
    await until(async () => {
      const watching = collect(source.watch({ cursor, signal }));
      for (const outcome = observe(watching); outcome.state === 'pending'; await sleep(200)) {
        await server.call('PATCH', `${MAPS}/unwatched`, { data: { at: String(Date.now()) } });
      }
      const [event] = (await watching).flat();
      expect(event.type).toBe('bookmark');
      expect(Number(event.cursor)).toBeGreaterThan(Number(cursor));
    });
  });

  it('lists again after a 410 that comes as an event', async () => {
    await create('compacted', 'gap');
    const config = configOf(uncached, async (request) => {
      if (request !== 2) return;
      await server.call('DELETE', `${MAPS}/compacted`);
      await create('fresh', 'gap');
      await etcd.compact();
    });
    const { informer, errors } = inform(config, MAPS, { labelSelector: 'test=gap' });
    await until(() => expect([...informer.keys()]).toEqual(['default/fresh']));
    expect(errors).toMatchObject([{ statusCode: 410 }]);
  });

  it('ends a watch that is aborted, also before it has connected', async () => {
    const source = listWatch(configOf(server), MAPS, { labelSelector: 'test=abort' });
    const { cursor } = await source.list({ signal });
    await create('aborted', 'abort');
    const [early, late] = [new AbortController(), new AbortController()];
    const watching = collect(source.watch({ cursor, signal: early.signal }));
    early.abort('early');
    await expect(watching).rejects.toBe('early');
    const types = [];
    for await (const [{ type }] of source.watch({ cursor, signal: late.signal })) {
      types.push(type);
      late.abort();
    }
    expect(types).toEqual(['set']);
  });

  it('says why the server refused, without the token', async () => {
    const listOf = (config, ...rest) => listWatch(config, ...rest).list({ signal });
    await expect(listOf(configOf(server), '/api/v1/nothings')).rejects.toMatchObject({
      statusCode: 404,
    });
    await expect(listOf(configOf(server), MAPS, { labelSelector: 'a&b=c' })).rejects.toThrow(
      /400: .*a&b/,
    );
    await expect(listOf(configOf(server), '/api/v1/namespaces/default')).rejects.toThrow(
      'it is no collection',
    );
    const stranger = configOf(server);
    stranger.users[0].token = 'wrong';
    await expect(listOf(stranger, MAPS)).rejects.toThrow(
      new RegExp(`^Cannot read ${MAPS}: the API server answered 401: Unauthorized$`),
    );
    await expect(listOf(new KubeConfig(), MAPS)).rejects.toThrow('no current cluster');
  });

  it('keeps a failing handler that writes its own object from spinning, with no `when`', async () => {
    await create('spinning', 'spin');
    const { informer } = inform(configOf(server), MAPS, { labelSelector: 'test=spin' });
    const runs = [];
    const handler = async ({ attempt }) => {
      const start = performance.now();
      await server.call('PATCH', `${MAPS}/spinning`, { data: { attempt: String(attempt) } });
      runs.push({ start, end: performance.now() });
      throw new Error('always');
    };
    const controller = new Controller(informer, handler, {
      retry: { minDelay: 200, jitter: 0 },
      onError() {},
    });
    await until(() => expect(runs.length).toBeGreaterThan(7));
    await controller.stop();
    expect(Math.min(...runs.slice(1).map(({ start }, i) => start - runs[i].end))).toBeGreaterThan(
      199,
    );
  });
});
