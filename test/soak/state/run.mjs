import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { DEPLOYMENTS } from '../deployments.mjs';
import { drawFaults } from '../faults/index.mjs';
import { now } from '../monotonic-time.mjs';
import { ProcessGroup } from '../process-group.mjs';
import { seededRandom } from '../seeded-random.mjs';
import { convergence } from './convergence.mjs';
import { FAULTS } from './faults.mjs';
import { SOURCES } from './keys.mjs';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const NAME = 'soak';

export const faultsOf = (backend, only = /./) =>
  Object.keys(FAULTS[backend]).filter((name) => only.test(name));

/** As `soak` in `../run.mjs`, for two publishers and two followers of one state. */
export async function soak({
  backend,
  seed,
  only,
  faults,
  checkout,
  hasSentinelDefaults,
  onFault,
}) {
  const names = faultsOf(backend, only);
  const [events, done, totals] = [[], {}, {}];
  let stage = 'the start';
  const record = (event) => events.push({ ...event, stage });
  const count = (name, more = 1) => {
    totals[name] = (totals[name] ?? 0) + more;
  };
  const deployment = await DEPLOYMENTS[backend.replace('state-', '')]({
    name: NAME,
    hasSentinelDefaults,
  });
  const processes = new ProcessGroup({
    program: new URL('./state-process.mjs', import.meta.url),
    roles: [...SOURCES, 'follower', 'follower'],
    // With no wait for a replica, a failover loses writes.
    settings: {
      seed,
      options: { ...deployment.options, name: NAME, replicas: 0 },
      checkout: checkout ?? ROOT,
    },
    onEvent: record,
  });
  const random = seededRandom(seed);
  const burst = () => processes.callAll('burst');
  const recovery = async () => count('states compared', await convergence(processes));
  const context = {
    deployment,
    processes,
    random,
    record,
    count,
    burst,
    recovery,
    dumps: ['dump.rdb'],
  };
  try {
    await recovery();
    let number = 0;
    for (const name of drawFaults(names, faults ?? names.length, random)) {
      stage = `fault ${++number}, ${name}`;
      await burst();
      await sleep(20 * random() ** 2);
      await FAULTS[backend][name](context);
      // Half of the time the feeds go on through the recovery, and half they are quiet from now.
      if (random() < 0.5) await burst().then(() => sleep(150));
      const since = now();
      await recovery();
      const took = Math.round(now() - since);
      record({ type: 'convergence', took });
      totals['longest convergence, ms'] = Math.max(totals['longest convergence, ms'] ?? 0, took);
      done[name] = (done[name] ?? 0) + 1;
      onFault?.(number, name);
    }
  } catch (error) {
    record({ type: 'problem', text: `${error.message}. ${error.cause?.message ?? ''}` });
  } finally {
    await processes.stop();
    await deployment.stop();
  }
  const problems = events
    .filter(({ type }) => type === 'problem')
    .map((it) => `At ${it.stage}: ${it.text}`);
  return { faults: done, totals, problems, events };
}
