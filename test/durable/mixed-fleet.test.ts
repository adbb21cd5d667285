// A rolling upgrade: handles of 0.1.0 and of today share a queue.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { RedisWorkQueue } from '@keyq/redis';
import { SqliteWorkQueue } from '@keyq/sqlite';
import { AGES } from '@keyq/testing/contracts/work-queue/harness';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { build } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';

const RELEASE = '244ec2f';
const root = join(import.meta.dirname, '../..');

/** Bundles the release's backends from the git history, where they find today's drivers. */
async function buildRelease() {
  const cache = join(root, 'test/node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'release-'));
  const archive = execFileSync('git', ['archive', RELEASE, 'packages'], {
    cwd: root,
    maxBuffer: 1e8,
  });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  const fromSource = ({ path }) => {
    const [, name, entry = 'index'] = path.split('/');
    return { path: join(folder, 'packages', name, 'src', `${entry}.ts`) };
  };
  await build({
    stdin: {
      contents:
        "export { SqliteWorkQueue } from '@keyq/sqlite'; export { RedisWorkQueue } from '@keyq/redis';",
    },
    outfile: join(folder, 'release.cjs'),
    bundle: true,
    platform: 'node',
    external: ['ioredis', 'better-sqlite3'],
    loader: { '.lua': 'text', '.sql': 'text' },
    define: { 'import.meta.url': '__filename' },
    tsconfigRaw: {},
    plugins: [{ name: 'keyq', setup: (it) => it.onResolve({ filter: /^@keyq\// }, fromSource) }],
  });
  const classes = createRequire(import.meta.url)(join(folder, 'release.cjs'));
  return { ...classes, stop: async () => rmSync(folder, { recursive: true }) };
}

function mixedFleet(openBoth) {
  function open(options = {}) {
    const queues = openBoth({ name: randomUUID(), merge: (a, b) => a + b, ...options });
    for (const queue of queues) onTestFinished(() => queue.close());
    return queues;
  }

  it('counts every push once, whichever release pushes, runs or retries it', async () => {
    const queues = open({ retry: { attempts: 2, minDelay: 0 } });
    let [pushed, done] = [0, 0];
    for (let step = 0; step < 300; step++) {
      await queues[step % 2].push(`k${step % 7}`, step);
      pushed += step;
      const lease = await queues[(step % 3) % 2].take();
      await queues[(step % 5) % 2].push(lease.key, 1);
      pushed += 1;
      if (step % 4 === 0) done += (await lease.ack()) && lease.value;
      else await (step % 11 === 0 ? lease.release() : lease.fail('no'));
      if (step % 25 === 0) await queues[(step / 25) % 2].retryFailed();
    }
    expect(await queues[0].counts()).toEqual(await queues[1].counts());
    await queues[1].retryFailed();
    for (const lease of await queues[0].takeBatch(100)) done += lease.value;
    expect(done).toBe(pushed);
  });

  it("lets today's handle find one key's failures, whichever release adds and removes them", async () => {
    const [old, today] = open({ retry: { attempts: 1 } });
    const fail = async (key) => {
      await old.push(key, 1);
      await (await old.take()).fail('no');
    };
    await fail('a');
    expect(await today.clearFailed({ key: 'b' })).toBe(0);
    await old.clearFailed();
    for (const key of 'aba') await fail(key);
    expect(await today.retryFailed({ key: 'a' })).toBe(2);
    expect(await old.take()).toMatchObject({ key: 'a', value: 2 });
  });

  it('lets 0.1.0 push onto a repeat, and end a run that was cancelled', async () => {
    const [old, today] = open();
    await today.push('a', 1);
    await (await today.take()).repeat({ delay: AGES });
    expect(await old.push('a', 2)).toBe('merged');
    const lease = await old.take();
    expect([lease.value, await today.cancel('a'), await lease.ack()]).toEqual([3, true, true]);
    await today.idle({ timeout: 0 });
  });
}

const hasHistory =
  spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: root }).status === 0;
if (!hasHistory) console.warn(`Skipping the upgrade tests: this checkout lacks commit ${RELEASE}`);

describe.skipIf(!hasHistory)('beside 0.1.0', () => {
  const release = during(buildRelease);

  describe('SQLite', () =>
    mixedFleet((options) => {
      const path = temporaryFile();
      return [release().SqliteWorkQueue, SqliteWorkQueue].map(
        (Queue) => new Queue({ ...options, path }),
      );
    }));

  describe.skipIf(!hasRedis('the upgrade tests on Redis'))('Redis', () => {
    const server = during(startRedis);
    mixedFleet((options) =>
      [release().RedisWorkQueue, RedisWorkQueue].map(
        (Queue) => new Queue({ ...options, url: server().url }),
      ),
    );
  });
});
