// Plain JavaScript, so that the benchmarks and the soak can load it without a build.
export { startCluster } from './redis-cluster.mjs';
export { startRedis, until } from './redis-process.mjs';
export { startReplica } from './redis-replication.mjs';
export { startSentinel } from './redis-sentinel.mjs';
