import { startEtcd } from '@keyq/testing/servers/etcd';
import { hasKubernetes, startApiServer } from '@keyq/testing/servers/kubernetes';
import { expect, it, onTestFinished } from 'vitest';
import { startRecipe, until } from './recipe.ts';

const SITES = '/apis/example.com/v1/namespaces/default/sites';
const MAPS = '/api/v1/namespaces/default/configmaps';

const DEFINITION = {
  metadata: { name: 'sites.example.com' },
  spec: {
    group: 'example.com',
    scope: 'Namespaced',
    names: { plural: 'sites', kind: 'Site' },
    versions: [
      {
        name: 'v1',
        served: true,
        storage: true,
        subresources: { status: {} },
        schema: {
          openAPIV3Schema: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true },
        },
      },
    ],
  },
};

it.runIf(hasKubernetes('the operator'))(
  'runs the operator in the docs through the loss of its API server',
  async () => {
    const etcd = await startEtcd();
    onTestFinished(() => etcd.stop());
    const start = async () => {
      const server = await startApiServer(etcd);
      onTestFinished(() => server.stop());
      return server;
    };
    const [first, second] = [await start(), await start()];
    const { call } = second;
    const create = (name, pages = { index: name }) =>
      call('POST', SITES, {
        apiVersion: 'example.com/v1',
        kind: 'Site',
        metadata: { name },
        spec: { pages },
      });
    const pagesByMap = async () =>
      Object.fromEntries(
        (await call('GET', MAPS)).items.map(({ metadata, data }) => [metadata.name, data.index]),
      );
    await call('POST', '/apis/apiextensions.k8s.io/v1/customresourcedefinitions', DEFINITION);
    await until(() => call('GET', SITES));
    const names = ['changed', 'deleted', 'forced', 'robbed', 'same1', 'same2', 'same3'];
    for (const name of names) await create(name);

    const operator = startRecipe('@kubernetes/client-node', first.kubeconfig);
    const runsOf = (name) =>
      operator.lines
        .filter((line) => line.startsWith(`default/${name} `))
        .map((line) => line.split(' ')[1]);
    const expectRuns = (name, runs) => until(() => expect(runsOf(name)).toEqual(runs));
    // One run makes or changes the ConfigMap, and that causes the other.
    const TWICE = ['ready', 'ready'];
    for (const name of names) await expectRuns(name, TWICE);
    expect(await pagesByMap()).toEqual(Object.fromEntries(names.map((name) => [name, name])));
    expect(await call('GET', `${SITES}/same1`)).toMatchObject({
      metadata: { finalizers: ['example.com/pages'] },
      status: { ready: true, observedGeneration: 1 },
    });

    // A child that is deleted by hand is made again.
    operator.lines.length = 0;
    const child = await call('GET', `${MAPS}/robbed`);
    await call('DELETE', `${MAPS}/robbed`);
    await expectRuns('robbed', TWICE);
    expect((await call('GET', `${MAPS}/robbed`)).metadata.uid).not.toBe(child.metadata.uid);

    operator.lines.length = 0;
    await first.kill();
    await call('PATCH', `${SITES}/changed`, { spec: { pages: { index: 'new text' } } });
    await call('DELETE', `${SITES}/deleted`);
    // This one leaves no trace for the operator but its absence from the next list.
    await call('PATCH', `${SITES}/forced`, { metadata: { finalizers: [] } });
    await call('DELETE', `${SITES}/forced`);
    await call('DELETE', `${MAPS}/robbed`);
    await create('added');
    await until(() => expect(operator.errors).toContain('ECONNREFUSED'));
    expect(operator.lines).toEqual([]);
    await first.restart();

    await until(async () => {
      // This server has no garbage collector, which would remove the ConfigMap of `forced`.
      const kept = Object.fromEntries(
        names.filter((name) => name !== 'deleted').map((name) => [name, name]),
      );
      expect(await pagesByMap()).toEqual({ ...kept, changed: 'new text', added: 'added' });
      const { items } = await call('GET', SITES);
      const behind = items.filter(
        ({ metadata, status }) => status?.observedGeneration !== metadata.generation,
      );
      expect([items.length, behind]).toEqual([6, []]);
      expect([runsOf('deleted')[0], runsOf('deleted').at(-1)]).toEqual(['finalized', 'gone']);
      expect(runsOf('forced').at(-1)).toBe('gone');
    });
    // By its second run, both informers have caught up.
    await create('last');
    await expectRuns('last', TWICE);
    expect(operator.lines.filter((line) => line.includes('same'))).toEqual([]);

    // No ConfigMap may have such a key, so each run fails, and writes a new status.
    const began = performance.now();
    await create('broken', { 'not a key': '' });
    const failures = await until(async () => {
      const { status } = await call('GET', `${SITES}/broken`);
      expect(status?.failures).toBeGreaterThanOrEqual(6);
      return status.failures;
    });
    const backoffs = 100 * (2 ** (failures - 1) - 1);
    expect(performance.now() - began).toBeGreaterThan(0.8 * backoffs);
    await call('PATCH', `${SITES}/broken`, {
      spec: { pages: { 'not a key': null, index: 'mended' } },
    });
    await expectRuns('broken', TWICE);

    expect(await operator.stop()).toBe(0);
  },
);
