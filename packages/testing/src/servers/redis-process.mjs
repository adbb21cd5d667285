import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './free-port.mjs';
import { asText, asValue, send } from './redis-command.mjs';

const HOST = '127.0.0.1';
const READY = /Ready to accept connections|\+monitor /;

/** With the signal ignored, a write past a limit on file size fails, as on a full disk. */
const COMMAND = 'trap "" XFSZ; exec redis-server "$@"';
const NOT_FOUND = 127;

const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** Resolves only once this very process says that it listens, so no other server is mistaken for it. */
function launch(options, env) {
  const child = spawn('/bin/sh', ['-c', COMMAND, 'sh', ...options], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  running.add(child);
  return new Promise((resolve, reject) => {
    let log = '';
    child.stdout.on('data', (chunk) => {
      log = (log + chunk).slice(-4000);
      if (READY.test(log)) resolve(child);
    });
    child.on('error', reject).on('close', (code) => {
      running.delete(child);
      const error = new Error(`redis-server ended before it was ready:\n${log}`);
      if (code === NOT_FOUND)
        Object.assign(error, { code: 'ENOENT', syscall: 'spawn redis-server' });
      reject(error);
    });
  });
}

function flagsOf(settings) {
  return settings.flatMap(([name, value]) => [`--${name}`, ...[value].flat().map(String)]);
}

async function end(child) {
  if (running.has(child) && child.kill('SIGKILL')) await once(child, 'close');
}

/** Polls until `check` gives something truthy. An error counts as "not yet". */
export async function until(what, check) {
  const deadline = Date.now() + 50_000;
  for (let cause, tries = 0; ; await sleep(Math.min(20 + 5 * tries++, 150))) {
    try {
      const found = await check();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`, { cause });
  }
}

/** Gives `build` a way to register the servers that it starts, and stops them if it fails. */
export async function startGroup(build) {
  const started = [];
  const stop = async () => {
    for (const { value } of await Promise.allSettled(started)) await value?.stop();
  };
  const add = (starting) => started[started.push(starting) - 1];
  try {
    return { ...(await build(add)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export function startRedis(config = {}, { env } = {}) {
  // Without the delay, a new replica gets its first copy at once instead of after 5 s.
  return startProcess({ save: '', 'repl-diskless-sync-delay': 0, ...config }, undefined, env);
}

/** With `sentinelLines`, starts a Sentinel, which needs its settings in a file. */
export async function startProcess(config, sentinelLines, env) {
  const dir = mkdtempSync(join(tmpdir(), 'keyq-redis-'));
  const password = config.requirepass;
  // Another process may take a port between our finding it free and Redis binding it.
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    const bus = config['cluster-enabled'] ? { 'cluster-port': await freePort() } : {};
    const tls = config['tls-cert-file'] ? { 'tls-port': await freePort() } : {};
    const auth = password && !sentinelLines ? { masterauth: password } : {};
    const settings = Object.entries({ bind: HOST, port, dir, ...bus, ...tls, ...auth, ...config });
    let options = flagsOf(settings);
    if (sentinelLines) {
      const file = join(dir, 'sentinel.conf');
      const lines = [...settings.map(([name, value]) => `${name} "${value}"`), ...sentinelLines];
      writeFileSync(file, `${lines.join('\n')}\n`);
      options = [file, '--sentinel'];
    }
    let child;
    try {
      child = await launch(options, env);
    } catch (error) {
      if (tries < 5 && error.message.includes('already in use')) continue;
      rmSync(dir, { recursive: true, force: true });
      throw error;
    }
    let frozen;
    const ask = (line) => send({ host: HOST, port, password }, line);
    const server = {
      host: HOST,
      port,
      busPort: bus['cluster-port'],
      tlsPort: tls['tls-port'],
      url: `redis://${HOST}:${port}`,
      get pid() {
        return child.pid;
      },
      get isUp() {
        return running.has(child) && !child.killed && frozen !== child;
      },
      command: async (line) => asText(await ask(line)),
      query: async (line) => asValue(await ask(line)),
      async info(section) {
        const text = await server.command(`INFO ${section}`);
        return Object.fromEntries([...text.matchAll(/^(\S+?):(.*)$/gm)].map((it) => it.slice(1)));
      },
      freeze() {
        frozen = child;
        if (running.has(child)) process.kill(child.pid, 'SIGSTOP');
      },
      thaw() {
        frozen = undefined;
        if (running.has(child)) process.kill(child.pid, 'SIGCONT');
      },
      kill: () => end(child),
      async restart(changes = {}) {
        await end(child);
        child = await launch([...options, ...flagsOf(Object.entries(changes))], env);
      },
      async stop() {
        await end(child);
        rmSync(dir, { recursive: true, force: true });
      },
    };
    return server;
  }
}
