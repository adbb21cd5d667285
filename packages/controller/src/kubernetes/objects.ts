import { aBoolean, anObject, aString, requireOption } from '@keyq/async/internal';

/** As the API server sends it, so times are strings. */
export interface ObjectMetadata {
  name: string;
  namespace?: string;
  uid: string;
  resourceVersion: string;
  generation?: number;
  creationTimestamp?: string;
  deletionTimestamp?: string;
  labels?: Record<string, string>;
  annotations?: Record<string, string>;
  finalizers?: string[];
  ownerReferences?: {
    apiVersion: string;
    kind: string;
    name: string;
    uid: string;
    controller?: boolean;
  }[];
}

/** What every stored object has. Extend it with a resource's own fields. */
export interface KubernetesObject {
  apiVersion: string;
  kind: string;
  metadata: ObjectMetadata;
}

/** `namespace/name`, or just the name of an object that has no namespace. */
export function objectKey({
  metadata,
}: {
  metadata: { name: string; namespace?: string | undefined };
}): string {
  return metadata.namespace ? `${metadata.namespace}/${metadata.name}` : metadata.name;
}

/**
 * For a controller's `when`: true if the spec has changed, the deletion has begun, or the object was
 * made anew. Of a resource without generations, such as a ConfigMap, every update passes.
 */
export function generationChanged(before: KubernetesObject, after: KubernetesObject): boolean {
  const [older, newer] = [before.metadata, after.metadata];
  return (
    newer.generation === undefined ||
    newer.generation !== older.generation ||
    newer.uid !== older.uid ||
    newer.deletionTimestamp !== older.deletionTimestamp
  );
}

/** `''` for the core group, whose `apiVersion` is just a version. */
const groupOf = (apiVersion: string): string => apiVersion.split('/').at(-2) ?? '';

/**
 * For `follow`: gives the keys of an object's owners of one kind, in any version of its group. Pass
 * `namespaced: false` for an owner that has no namespace.
 */
export function ownerKeys(owner: {
  apiVersion: string;
  kind: string;
  namespaced?: boolean | undefined;
}): (child: KubernetesObject) => string[] {
  requireOption('find owners', 'the owner', owner, anObject);
  const { apiVersion, kind, namespaced = true } = owner;
  requireOption('find owners', 'apiVersion', apiVersion, aString);
  requireOption('find owners', 'kind', kind, aString);
  requireOption('find owners', 'namespaced', namespaced, aBoolean);
  const group = groupOf(apiVersion);
  return ({ metadata: { namespace, ownerReferences = [] } }) =>
    ownerReferences
      .filter((reference) => reference.kind === kind && groupOf(reference.apiVersion) === group)
      .map(({ name }) => (namespaced ? objectKey({ metadata: { name, namespace } }) : name));
}
