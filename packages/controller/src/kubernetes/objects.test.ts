import { expect, it } from 'vitest';
import { generationChanged, listWatch, objectKey, ownerKeys } from '../kubernetes.ts';

it('keys an object by namespace and name', () => {
  expect(objectKey({ metadata: { namespace: 'web', name: 'a' } })).toBe('web/a');
  expect(objectKey({ metadata: { name: 'node' } })).toBe('node');
});

it.each([
  [{ resourceVersion: '2' }, false],
  [{ generation: 2 }, true],
  [{ uid: 'other' }, true],
  [{ deletionTimestamp: '2030-01-01T00:00:00Z' }, true],
])('takes %j for a new generation: %s', (change, expected) => {
  const metadata = { uid: 'one', generation: 1, resourceVersion: '1' };
  expect(generationChanged({ metadata }, { metadata: { ...metadata, ...change } })).toBe(expected);
});

it('passes every update of a resource without generations', () => {
  expect(generationChanged({ metadata: { uid: 'a' } }, { metadata: { uid: 'a' } })).toBe(true);
});

it('finds owners by group and kind, in any version', () => {
  const ownerReferences = [
    { apiVersion: 'example.com/v2', kind: 'Site', name: 'ours' },
    { apiVersion: 'example.org/v1', kind: 'Site', name: 'other group' },
    { apiVersion: 'example.com/v1', kind: 'Node', name: 'other kind' },
    { apiVersion: 'v1', kind: 'Node', name: 'node' },
  ];
  const child = { metadata: { namespace: 'web', ownerReferences } };
  const ofSite = ownerKeys({ apiVersion: 'example.com/v1', kind: 'Site' });
  expect([ofSite(child), ofSite({ metadata: {} })]).toEqual([['web/ours'], []]);
  expect(ownerKeys({ apiVersion: 'v1', kind: 'Node', namespaced: false })(child)).toEqual(['node']);
});

it('refuses bad arguments', () => {
  const config = { getCurrentCluster() {}, applyToHTTPSOptions() {} };
  expect(() => ownerKeys('Site')).toThrow('the owner must be an object, got "Site"');
  expect(() => ownerKeys({ kind: 'Site' })).toThrow('apiVersion must be a string');
  expect(() => listWatch({}, '/api/v1/pods')).toThrow('config must be a KubeConfig');
  for (const path of ['pods', '/api/v1/pods?watch=1']) {
    expect(() => listWatch(config, path)).toThrow('path must be that of a collection');
  }
  const withOptions = (options) => () => listWatch(config, '/api/v1/pods', options);
  expect(withOptions({ labelSelector: { app: 'web' } })).toThrow('labelSelector must be a string');
  expect(withOptions({ pageSize: 0 })).toThrow('pageSize must be a positive integer, got 0');
});
