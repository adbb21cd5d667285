export type { ClusterConfig } from './kubernetes/api-request.ts';
export { type ListWatchOptions, listWatch } from './kubernetes/list-watch.ts';
export {
  generationChanged,
  type KubernetesObject,
  type ObjectMetadata,
  objectKey,
  ownerKeys,
} from './kubernetes/objects.ts';
