import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openQueue } from './open-queue.mjs';

const SHORT_LEASE = 300;

async function startActor(options) {
  const program = new URL('./actor.mjs', import.meta.url);
  const child = fork(program, [JSON.stringify(options)], { execArgv: [] });
  const exited = once(child, 'exit');
  const kill = () => {
    child.kill('SIGKILL');
    return exited;
  };
  onTestFinished(kill);
  const died = exited.then(([code]) => Promise.reject(new Error(`The actor ended with ${code}`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died]))[0][0];
  await answer();
  const ask = (...request) => {
    child.send(request);
    return answer();
  };
  return { child, exited, kill, ask };
}

async function open(options) {
  const queue = await openQueue(options);
  onTestFinished(() => queue.close());
  return queue;
}

function acrossProcesses(newQueue: (options?: object) => object): void {
  it("brings back a killed worker's key after the lease timeout, under newer pushes", async () => {
    const place = newQueue();
    const queue = await open(place);
    const worker = await startActor({ ...place, leaseTimeout: SHORT_LEASE });
    await queue.push('a', [1]);
    const start = performance.now();
    await worker.ask('take');
    await queue.push('a', [2]);
    await worker.kill();
    await queue.push('a', [3]);
    const lease = await queue.take();
    expect(performance.now() - start).toBeGreaterThanOrEqual(SHORT_LEASE - 5);
    expect([lease.value, lease.attempt]).toEqual([[1, 2, 3], 2]);
  });

  it('fails an entry whose worker dies on its last attempt, though no one takes', async () => {
    const place = newQueue({ leaseTimeout: SHORT_LEASE, retry: { attempts: 1 } });
    const [queue, worker] = [await open(place), await startActor(place)];
    await queue.push('a', [1]);
    await worker.ask('take');
    await worker.kill();
    await queue.idle();
    const error = { name: 'LeaseLostError' };
    expect(await queue.failed()).toMatchObject([{ key: 'a', value: [1], attempts: 1, error }]);
  });

  it('runs what a killed producer left, without a new push', async () => {
    const place = newQueue();
    const producer = await startActor(place);
    await producer.ask('push', 'a', [1]);
    await producer.kill();
    expect((await (await open(place)).take()).value).toEqual([1]);
  });

  it.each([
    ['ack', 'whenLost'],
    ['whenLost', 'ack'],
  ])(
    'lets a paused holder change nothing once its lease has passed on: %s first',
    async (...acts) => {
      const place = newQueue();
      const queue = await open(place);
      const holder = await startActor({ ...place, leaseTimeout: 1000 });
      await queue.push('a', [1]);
      await holder.ask('take');
      holder.child.kill('SIGSTOP');
      const lease = await queue.take();
      const first = holder.ask(acts[0]);
      holder.child.kill('SIGCONT');
      const answers = { [acts[0]]: await first, [acts[1]]: await holder.ask(acts[1]) };
      expect(answers).toEqual({ ack: false, whenLost: 'LeaseLostError' });
      expect(await queue.counts()).toMatchObject({ active: 1 });
      expect(await lease.ack()).toBe(true);
    },
  );

  it('does not hand out a live run that outlasts the lease timeout', async () => {
    const place = newQueue({ leaseTimeout: 4000 });
    const [queue, holder] = [await open(place), await startActor(place)];
    await queue.push('a', [1]);
    await holder.ask('take');
    await expect(queue.take({ timeout: 5000 })).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(await holder.ask('ack')).toBe(true);
  });

  it('puts each push of three racing producers in exactly one run, in order', async () => {
    const place = newQueue();
    const queue = await open(place);
    const producers = await Promise.all([0, 1, 2].map(() => startActor(place)));
    const updates = producers.map((_, p) => Array.from({ length: 150 }, (_, i) => `${p}:${i}`));
    const pushing = Promise.all(producers.map((each, p) => each.ask('pushEach', 'a', updates[p])));
    const seen = [];
    for (let turn = 0; seen.length < 450; turn++) {
      const lease = await queue.take();
      if (turn % 3 === 0) await lease.release();
      else if (await lease.ack()) seen.push(...lease.value);
    }
    await pushing;
    expect(updates.map((_, p) => seen.filter((update) => update[0] === `${p}`))).toEqual(updates);
    expect(await queue.has('a')).toBe(false);
  });

  it('has exactly the keys that can be taken, wherever its users were killed', async () => {
    const place = newQueue({ retry: { minDelay: 1, maxDelay: 5 } });
    const keys = Array.from({ length: 30 }, (_, i) => `k${i}`);
    const killMidway = async (after) => {
      const actor = await startActor({ ...place, leaseTimeout: SHORT_LEASE });
      await actor.ask('churn', keys);
      await sleep(after);
      await actor.kill();
    };
    await Promise.all([10, 40, 70, 100].map(killMidway));
    const queue = await open(place);
    const present = await Promise.all(keys.map((key) => queue.has(key)));
    const marked = keys.filter((_, i) => present[i]);
    const { waiting, delayed, active } = await queue.counts();
    expect(waiting + delayed + active).toBe(marked.length);
    const taken = [];
    while (taken.length < marked.length) taken.push(await queue.take());
    expect(taken.map(({ key }) => key).sort()).toEqual(marked.sort());
    await Promise.all(taken.map((lease) => lease.ack()));
    expect(await queue.counts()).toEqual({ waiting: 0, delayed: 0, active: 0, failed: 0 });
  });

  it("fails another process's value that it cannot decode, and goes on", async () => {
    const place = newQueue();
    const producer = await startActor(place);
    await producer.ask('push', 'bad', 'text');
    await producer.ask('push', 'good', [1]);
    const decode = (text) => JSON.parse(text).map(Number);
    const queue = await open({ ...place, codec: { encode: JSON.stringify, decode } });
    expect((await queue.take()).key).toBe('good');
    const error = { name: 'DecodeError' };
    expect(await queue.failed()).toMatchObject([{ key: 'bad', value: undefined, error }]);
  });

  it('carries a hostile name and key from one process to another', async () => {
    const text = `'"{a}:\0\ud800`;
    const place = newQueue({ name: text });
    await (await startActor(place)).ask('push', text, [text]);
    expect(await (await open(place)).take()).toMatchObject({ key: text, value: [text] });
  });

  it('keeps a process alive while a take waits, and lets it exit on close', async () => {
    const place = newQueue();
    const worker = await startActor(place);
    await worker.ask('takeAloneThenClose');
    await sleep(300);
    await (await open(place)).push('a', [1]);
    expect(await worker.exited).toEqual([7, null]);
  });
}

describe('SQLite, shared by processes', () => {
  acrossProcesses((options) => ({ path: temporaryFile(), name: 'q', ...options }));
});

describe.skipIf(!hasRedis('the Redis fault tests'))('Redis, shared by processes', () => {
  const server = during(startRedis);
  acrossProcesses((options) => ({ url: server().url, name: randomUUID(), ...options }));
});
