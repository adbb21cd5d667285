import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../../packages/testing/src/servers/redis-server.mjs';
import { withFullDisk } from '../file-size-limit.mjs';

/** Those with which keyq loses nothing. */
const POLICIES = ['noeviction', 'volatile-lru', 'volatile-lfu', 'volatile-random', 'volatile-ttl'];

/** A primary that has some of the data. */
const anyPrimary = ({ deployment, random }) => deployment.primary(random.pick(deployment.tags));

/** Sends a command once the primary accepts it: it runs one snapshot or rewrite at a time. */
const command = (line) => async (context) => {
  const primary = await anyPrimary(context);
  await context.burst();
  await until(`Redis accepts ${line}`, () => primary.command(line));
};

/** Makes some calls take effect unanswered. They are sent again after `stopLosingReplies`. */
async function loseReplies({ processes, random, burst }) {
  await processes.callAll('loseReplies', random.pick([0, 0, 1, 2]));
  await burst();
  await sleep(100);
}

async function stopLosingReplies({ processes, count }) {
  for (const cut of await processes.callAll('stopLosingReplies')) count('lost replies', cut);
}

/** Memory fills between a call and its second try, which arrives either before or after it is freed. */
const fillMemory = (policy) => async (context) => {
  const primary = await anyPrimary(context);
  await loseReplies(context);
  await primary.command(`CONFIG SET maxmemory-policy ${policy} maxmemory 1`);
  if (context.random() < 0.5) await stopLosingReplies(context);
  await context.burst();
  await sleep(200);
  await primary.command('CONFIG SET maxmemory 0');
  await stopLosingReplies(context);
};

/** For any deployment of Redis. */
export const REDIS_FAULTS = {
  'cut-connections': command('CLIENT KILL TYPE normal'),
  'cut-subscribers': command('CLIENT KILL TYPE pubsub'),
  'flush-scripts': command('SCRIPT FLUSH'),
  backup: command('BGSAVE'),
  'rewrite-log': command('BGREWRITEAOF'),

  async 'lose-replies'(context) {
    await loseReplies(context);
    await stopLosingReplies(context);
  },

  /** Too briefly for a failover. */
  async 'pause-server'(context) {
    const primary = await anyPrimary(context);
    primary.freeze();
    await sleep(600);
    primary.thaw();
  },

  ...Object.fromEntries(POLICIES.map((policy) => [`memory-${policy}`, fillMemory(policy)])),

  async 'full-disk'(context) {
    const primary = await anyPrimary(context);
    const logIs = async (status) =>
      (await primary.info('persistence')).aof_last_write_status === status;
    await withFullDisk([primary.pid], () =>
      until('a write to the log fails', async () => {
        await context.burst();
        return logIs('err');
      }),
    );
    await until('the log is written again', () => logIs('ok'));
    await context.deployment.settle();
  },
};

/** For a server that has no replica to take over. */
export const SINGLE_SERVER_FAULTS = {
  'restart-server': ({ deployment }) => deployment.nodes[0].restart(),
};
