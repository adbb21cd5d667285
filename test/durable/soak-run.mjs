import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster, startRedis } from '../../packages/testing/src/servers/redis-server.mjs';
import { openQueue } from './open-queue.mjs';
import { seededRandom } from './seeded-random.mjs';
import { audit } from './soak-audit.mjs';

const LEASE_TIMEOUT = 500;
const MEMBERS_PER_ROLE = 4;
const PATIENCE = 60_000;

/** Redis then writes each change before it replies, so killing it loses nothing. */
const KEEPS_EVERY_WRITE = { appendonly: 'yes', appendfsync: 'no' };

const SITES = {
  sqlite: (folder) => ({ options: { path: join(folder, 'queue.db') }, nodes: [], stop() {} }),
  async redis() {
    const server = await startRedis(KEEPS_EVERY_WRITE);
    return { options: { url: server.url }, nodes: [server], stop: server.stop };
  },
  async cluster() {
    const { addresses, nodes, stop } = await startCluster(KEEPS_EVERY_WRITE);
    return { options: { addresses, partitions: 6 }, nodes, stop };
  },
};

export const BACKENDS = Object.keys(SITES);

/** The producers and workers. One that is killed is replaced. */
class Crew {
  members = { producer: [], worker: [] };
  problems = [];
  #started = 0;

  constructor(seed, folder, queueOptions) {
    Object.assign(this, { seed, folder, queueOptions });
    for (const [role, list] of Object.entries(this.members)) {
      for (let slot = 0; slot < MEMBERS_PER_ROLE; slot++) list.push(this.#start(role));
    }
  }

  /** A fault is worth counting only if it hits a process that has work in hand. */
  async whenWorking(role, slot) {
    const member = this.members[role][slot];
    if (member.working) return member;
    await once(member.child, 'message', { signal: AbortSignal.timeout(PATIENCE) });
    return member;
  }

  async kill(role, slot) {
    const member = await this.whenWorking(role, slot);
    await this.#end(member, () => member.child.kill('SIGKILL'));
    this.members[role][slot] = this.#start(role);
  }

  async stop(role, how) {
    await Promise.all(this.members[role].map((each) => this.#end(each, () => how(each.child))));
  }

  #end(member, how) {
    member.ending = true;
    how();
    return member.exited;
  }

  #start(role) {
    const name = `${role[0]}${this.#started++}`;
    const logPath = join(this.folder, `${name}.log`);
    const brief = { role, name, seed: this.seed + name, logPath, queueOptions: this.queueOptions };
    const program = new URL('./soak-member.mjs', import.meta.url);
    const child = fork(program, [JSON.stringify(brief)], { execArgv: [] });
    const member = { child, working: false, ending: false };
    child.once('message', () => Object.assign(member, { working: true }));
    member.exited = once(child, 'exit').then(([code]) => {
      if (code || !member.ending) this.problems.push(`${name} ended by itself, with ${code}`);
    });
    return member;
  }
}

/** Each fault is there as often as it should be drawn. */
function faultsFor(crew, nodes, pick) {
  const slots = [...crew.members.worker.keys()];
  const killWorker = () => crew.kill('worker', pick(slots));
  const killProducer = () => crew.kill('producer', pick(slots));
  async function pauseWorker() {
    const { child } = await crew.whenWorking('worker', pick(slots));
    child.kill('SIGSTOP');
    await sleep(1.5 * LEASE_TIMEOUT);
    child.kill('SIGCONT');
  }
  const ofProcesses = [killWorker, killWorker, killWorker, killWorker, killProducer, pauseWorker];
  if (nodes.length === 0) return ofProcesses;
  const cutConnections = () => pick(nodes).command('CLIENT KILL TYPE normal');
  const cutSubscribers = () => pick(nodes).command('CLIENT KILL TYPE pubsub');
  const flushScripts = () => pick(nodes).command('SCRIPT FLUSH');
  const restartRedis = () => pick(nodes).restart();
  const cuts = [cutConnections, cutConnections, cutConnections, cutSubscribers];
  return [...ofProcesses, ...cuts, flushScripts, restartRedis];
}

function readEvents(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.log'))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').split('\n').slice(0, -1))
    .map((line) => JSON.parse(line));
}

/** The seed fixes the faults and each process's choices, but not how the processes interleave. */
export async function soak({ backend, faults, seed }) {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-soak-'));
  const site = await SITES[backend](folder);
  const retry = { minDelay: 5, maxDelay: 50 };
  const options = { ...site.options, name: 'soak', leaseTimeout: LEASE_TIMEOUT, retry };
  const crew = new Crew(seed, folder, options);
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(list.length * random())];
  let observer;
  try {
    const menu = faultsFor(crew, site.nodes, pick);
    const done = {};
    await crew.whenWorking('worker', 0);
    // Faults are drawn without replacement, so that even a short run has every kind.
    for (let count = 0, left = []; count < faults; count++) {
      if (left.length === 0) left = [...menu];
      const [fault] = left.splice(pick([...left.keys()]), 1);
      await sleep(50 + 150 * random());
      await fault();
      done[fault.name] = (done[fault.name] ?? 0) + 1;
    }
    for (const slot of crew.members.producer.keys()) await crew.whenWorking('producer', slot);
    await crew.stop('producer', (child) => child.send('stop', () => {}));
    observer = await openQueue({
      ...options,
      ...(backend !== 'sqlite' && { commandTimeout: PATIENCE }),
    });
    await observer.idle({ timeout: PATIENCE });
    const { failed } = await observer.counts();
    if (failed > 0) crew.problems.push(`${failed} entries failed`);
    await crew.stop('worker', (child) => child.kill('SIGKILL'));
    const report = audit(readEvents(folder), LEASE_TIMEOUT);
    return { faults: done, ...report, problems: [...crew.problems, ...report.problems] };
  } finally {
    for (const role of Object.keys(crew.members)) await crew.stop(role, (it) => it.kill('SIGKILL'));
    await observer?.close();
    await site.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
