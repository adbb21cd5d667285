import { PROCESS_FAULTS } from './processes.mjs';
import { REDIS_FAULTS, SINGLE_SERVER_FAULTS } from './redis.mjs';
import { CLUSTER_FAULTS, REPLICATION_FAULTS, SENTINEL_FAULTS } from './replication.mjs';
import { SQLITE_FAULTS } from './sqlite.mjs';

/** For each backend, its faults by name. A fault takes the `context` of `run.mjs`, and undoes itself. */
export const FAULTS = {
  sqlite: { ...PROCESS_FAULTS, ...SQLITE_FAULTS },
  redis: { ...PROCESS_FAULTS, ...REDIS_FAULTS, ...SINGLE_SERVER_FAULTS },
  sentinel: { ...PROCESS_FAULTS, ...REDIS_FAULTS, ...REPLICATION_FAULTS, ...SENTINEL_FAULTS },
  cluster: { ...PROCESS_FAULTS, ...REDIS_FAULTS, ...REPLICATION_FAULTS, ...CLUSTER_FAULTS },
};

/** Draws without replacement, so that each round has every kind once. */
export function* drawFaults(names, count, random) {
  for (let drawn = 0, left = []; drawn < count; drawn++) {
    if (left.length === 0) left = [...names];
    yield left.splice(Math.floor(left.length * random()), 1)[0];
  }
}
