import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { audit } from './audit.mjs';
import { DEPLOYMENTS } from './deployments.mjs';
import { EventLog } from './event-log.mjs';
import { drawFaults, FAULTS } from './faults/index.mjs';
import { now } from './monotonic-time.mjs';
import { ProcessGroup } from './process-group.mjs';
import { seededRandom } from './seeded-random.mjs';
import { WallClock } from './wall-clock.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const QUEUE = { name: 'soak', leaseTimeout: 500, retry: { minDelay: 5, maxDelay: 50 } };
/** Enough to fall in every partition. */
const KEYS = Array.from({ length: 12 }, (_, i) => `k${i}`);
const ROLES = ['producer', 'producer', 'worker', 'worker', 'worker'];
/** Whatever takes longer has stalled. */
const STALL_TIMEOUT = 120_000;

function inTime(what, work) {
  return new Promise((resolve, reject) => {
    const stall = () => reject(new Error(`Stalled: waited ${STALL_TIMEOUT} ms until ${what}`));
    const timer = setTimeout(stall, STALL_TIMEOUT).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** What a fault may use. */
function contextOf({ processes, log, counts, ...rest }) {
  return {
    ...rest,
    processes,
    leaseTimeout: QUEUE.leaseTimeout,
    record: log.record,
    nextEvent: (what, test) => inTime(what, log.next(test)),
    /** Adds to a figure of the report. */
    count(name, more = 1) {
      counts[name] = (counts[name] ?? 0) + more;
    },
    /** Has every process start a few pushes, so that a fault meets calls that are under way. */
    burst: () => processes.callAll('burst'),
    /** Waits until every process has pushed every key, and a new run of every key has been acked. */
    async recovery() {
      const [since, left, runs] = [now(), new Set(KEYS), new Set()];
      const acked = log.next(({ type, id, key, ending, held, at }) => {
        if (type === 'taken' && at > since) runs.add(id);
        if (held && ending === 'ack' && runs.has(id)) left.delete(key);
        return left.size === 0;
      });
      await inTime('every process can push', processes.callAll('pushEveryKey'));
      await inTime('every key has run', acked);
    },
  };
}

async function drain(processes) {
  await inTime('the last pushes are answered', processes.callAll('stopProducing'));
  const { failed } = await inTime('the queue is empty', processes.members[0].call('drain'));
  if (failed > 0) throw new Error(`${failed} entries failed`);
}

export const faultsOf = (backend, only = /./) =>
  Object.keys(FAULTS[backend]).filter((name) => only.test(name));

/**
 * Runs one backend through `faults` faults, by default one of each kind. The seed fixes the faults
 * and each process's choices, but not how the processes interleave.
 */
export async function soak({
  backend,
  seed,
  only,
  faults,
  checkout,
  hasSentinelDefaults,
  resumeWithin,
  onFault,
}) {
  const names = faultsOf(backend, only);
  const folder = mkdtempSync(join(tmpdir(), 'keyq-soak-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  process.on('exit', removeFolder);
  const [log, done, counts] = [new EventLog(), {}, {}];
  let deployment;
  let processes;
  let isDrained = false;
  try {
    const clock = names.some((name) => name.startsWith('clock'))
      ? new WallClock(folder)
      : undefined;
    deployment = await DEPLOYMENTS[backend]({
      folder,
      clock,
      name: QUEUE.name,
      hasSentinelDefaults,
    });
    processes = new ProcessGroup({
      program: new URL('./queue-process.mjs', import.meta.url),
      roles: ROLES,
      settings: {
        seed,
        keys: KEYS,
        options: { ...QUEUE, ...deployment.options },
        checkout: checkout ?? ROOT,
        // Every version takes a client.
        usesClientsOnly: checkout !== undefined,
      },
      env: clock?.env,
      onEvent: log.record,
    });
    const random = seededRandom(seed);
    const context = contextOf({ deployment, processes, clock, random, log, counts });
    let stage = 'the start';
    try {
      await context.recovery();
      let number = 0;
      for (const name of drawFaults(names, faults ?? names.length, random)) {
        stage = `fault ${++number}, ${name}`;
        log.record({ type: 'fault', stage, at: now() });
        await context.burst();
        await sleep(20 * random() ** 2);
        await FAULTS[backend][name](context);
        await context.recovery();
        done[name] = (done[name] ?? 0) + 1;
        onFault?.(number, name);
      }
      stage = 'the end';
      await drain(processes);
      isDrained = true;
    } catch (error) {
      log.record({ type: 'problem', text: `The run stopped at ${stage}. ${error.message}` });
    }
  } finally {
    await processes?.stop();
    await deployment?.stop();
    process.off('exit', removeFolder);
    removeFolder();
  }
  const { totals, problems } = audit(log.events, {
    leaseTimeout: QUEUE.leaseTimeout,
    isDrained,
    resumeWithin,
  });
  return { faults: done, totals: { ...totals, ...counts }, problems, events: log.events };
}
