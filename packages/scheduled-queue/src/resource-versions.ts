import {
  aBoolean,
  aList,
  anObject,
  aString,
  checkOption,
  requireOption,
} from '@keyq/async/internal';

/** What was sent to a peer. */
export interface ResourceUpdate {
  /** Default: false, a full update, after which the peer has `resources` and nothing else. */
  incremental?: boolean | undefined;
  resources?: Iterable<{ name: string; version: string }> | undefined;
  /** The names that an incremental update takes away, after adding `resources`. */
  removed?: Iterable<string> | undefined;
}

const UPDATE = 'update resource versions';

/** Brings `versions`, what a peer has by name, up to date. A bad update throws and changes nothing. */
export function updateResourceVersions(
  versions: Map<string, string>,
  update: ResourceUpdate,
): void {
  requireOption(UPDATE, 'versions', versions, ['object', 'a Map', (value) => 'set' in value]);
  requireOption(UPDATE, 'update', update, anObject);
  const { incremental, resources = [], removed = [] } = update;
  checkOption(UPDATE, 'incremental', incremental, aBoolean);
  requireOption(UPDATE, 'resources', resources, aList);
  requireOption(UPDATE, 'removed', removed, aList);
  const [added, gone] = [[...resources], [...removed]];
  for (const resource of added) {
    requireOption(UPDATE, "a resource's name", resource?.name, aString);
    requireOption(UPDATE, `the version of "${resource.name}"`, resource.version, aString);
  }
  for (const name of gone) requireOption(UPDATE, 'a removed name', name, aString);

  if (!incremental) versions.clear();
  for (const { name, version } of added) versions.set(name, version);
  if (incremental) for (const name of gone) versions.delete(name);
}
