import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../../packages/testing/src/servers/redis-server.mjs';
import { REDIS_FAULTS } from '../faults/redis.mjs';
import { CLUSTER_FAULTS, REPLICATION_FAULTS } from '../faults/replication.mjs';
import { SOURCES } from './keys.mjs';

/** More than Redis keeps tombstones for. */
const MANY_DELETIONS = 10_500;

const anyOf = (kind, { processes, random }) =>
  random.pick(processes.withRole(kind === 'publisher' ? random.pick(SOURCES) : kind));

const kill = (kind) => (context) => context.processes.replace(anyOf(kind, context));

/** Runs `fault` while one process is stopped. That must not send it calls, which would never return. */
const whilePaused = (kind, fault) => async (context) => {
  const paused = anyOf(kind, context);
  process.kill(paused.pid, 'SIGSTOP');
  try {
    await fault?.(context);
    await sleep(200 + 1200 * context.random() ** 2);
  } finally {
    process.kill(paused.pid, 'SIGCONT');
  }
};

/** One process hears nothing from Redis for a while, and then loses its connections. */
const cutOff = (kind) => async (context) => {
  const member = anyOf(kind, context);
  await member.call('loseReplies', 0);
  await sleep(100 + 500 * context.random());
  context.count('lost replies', await member.call('stopLosingReplies'));
};

const PROCESS_FAULTS = {
  ...Object.fromEntries(
    ['publisher', 'follower'].flatMap((kind) => [
      [`kill-${kind}`, kill(kind)],
      [`pause-${kind}`, whilePaused(kind)],
      [`cut-off-${kind}`, cutOff(kind)],
    ]),
  ),
  async 'replace-publisher'(context) {
    const member = anyOf('publisher', context);
    await member.call('supersede');
    await until('the earlier publisher stops', () => member.call('hasOnePublisher'));
  },
};

async function flushAll({ deployment, random }) {
  const primary = await deployment.primary(random.pick(deployment.tags));
  await primary.command('FLUSHALL');
}

async function evictOneKey({ deployment, random }) {
  const tag = random.pick(deployment.tags);
  const part = random.pick(['meta', 'log', 'index', 'deletions']);
  await (await deployment.primary(tag)).command(`DEL keyq:state:${tag || '{soak:0}'}:${part}`);
}

async function evictAll({ deployment, random, burst }) {
  const primary = await deployment.primary(random.pick(deployment.tags));
  await primary.command('CONFIG SET maxmemory-policy allkeys-lru maxmemory 1');
  await burst();
  await sleep(200);
  await primary.command('CONFIG SET maxmemory 0');
}

/** Starts from the dump in that file, or empty if there is none. */
const restart = ({ deployment }, dbfilename) =>
  deployment.nodes[0].restart({ appendonly: 'no', dbfilename });

const restartEmpty = (context) => restart(context, `${randomUUID()}.rdb`);

async function restoreDump(context) {
  const [server] = context.deployment.nodes;
  const [, file] = await server.query('CONFIG GET dbfilename');
  await until('Redis saves', () => server.command('SAVE'));
  await sleep(100 + 300 * context.random());
  context.dumps.push(file);
  await restart(context, file);
}

/** Each loss alone, and while a process is paused or as one is killed. */
function withProcessFaults(losses) {
  return Object.fromEntries(
    Object.entries(losses).flatMap(([name, lose]) => [
      [name, lose],
      [`${name}-paused-publisher`, whilePaused('publisher', lose)],
      [`${name}-paused-follower`, whilePaused('follower', lose)],
      [
        `${name}-killed-publisher`,
        (context) => Promise.all([lose(context), kill('publisher')(context)]),
      ],
    ]),
  );
}

const SHARED = /^(cut-|flush-scripts|lose-replies|pause-server|memory-noeviction)/;

const ANY_REDIS = {
  ...PROCESS_FAULTS,
  ...Object.fromEntries(Object.entries(REDIS_FAULTS).filter(([name]) => SHARED.test(name))),
  'flush-all': flushAll,
  'evict-one-key': evictOneKey,
  'evict-all': evictAll,
};

/** For each backend, its faults by name. */
export const FAULTS = {
  'state-redis': {
    ...ANY_REDIS,
    ...withProcessFaults({ 'restart-empty': restartEmpty, 'restore-dump': restoreDump }),
    /** The dump of some earlier fault. */
    'restore-old-dump': (context) => restart(context, context.random.pick(context.dumps)),
    'miss-deletions': whilePaused('follower', (context) =>
      anyOf('publisher', context).call('makeAndDelete', MANY_DELETIONS),
    ),
  },
  'state-sentinel': { ...ANY_REDIS, ...REPLICATION_FAULTS },
  'state-cluster': { ...ANY_REDIS, ...REPLICATION_FAULTS, ...CLUSTER_FAULTS },
};
