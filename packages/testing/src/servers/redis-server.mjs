// Plain JavaScript, so that the benchmarks and the soak can load it without a build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';
const SLOTS = 16_384;

const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves only once this very process says that it listens, so no other server is mistaken for it. */
function launch(options) {
  const child = spawn('redis-server', options, { stdio: ['ignore', 'pipe', 'inherit'] });
  running.add(child);
  return new Promise((resolve, reject) => {
    let log = '';
    child.stdout.on('data', (chunk) => {
      log = (log + chunk).slice(-4000);
      if (log.includes('Ready to accept connections')) resolve(child);
    });
    child.on('error', reject).on('close', () => {
      running.delete(child);
      reject(new Error(`redis-server ended before it was ready:\n${log}`));
    });
  });
}

async function end(child) {
  if (running.has(child) && child.kill('SIGKILL')) await once(child, 'close');
}

async function inlineCommand(port, line) {
  let reply = '';
  const socket = connect(port, HOST);
  socket.write(`${line}\r\nQUIT\r\n`);
  for await (const chunk of socket) reply += chunk;
  if (reply[0] === '-') throw new Error(`${line}: ${reply}`);
  return reply.replace(/^(\$\d+\r\n|[+:])/, '').replace(/\r\n\+OK\r\n$/, '');
}

export async function startRedis(config = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'keyq-redis-'));
  // Another process may take a port between our finding it free and Redis binding it.
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    const bus = config['cluster-enabled'] ? { 'cluster-port': await freePort() } : {};
    const settings = { bind: HOST, port, dir, save: '', ...bus, ...config };
    const options = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    let child;
    try {
      child = await launch(options);
    } catch (error) {
      if (tries < 5 && error.message.includes('already in use')) continue;
      rmSync(dir, { recursive: true, force: true });
      throw error;
    }
    return {
      host: HOST,
      port,
      busPort: bus['cluster-port'],
      url: `redis://${HOST}:${port}`,
      command: (line) => inlineCommand(port, line),
      kill: () => end(child),
      async restart() {
        await end(child);
        child = await launch(options);
      },
      async stop() {
        await end(child);
        rmSync(dir, { recursive: true, force: true });
      },
    };
  }
}

export async function startCluster(config = {}) {
  const settings = { 'cluster-enabled': 'yes', ...config };
  const nodes = await Promise.all([0, 1, 2].map(() => startRedis(settings)));
  const stop = async () => void (await Promise.all(nodes.map((node) => node.stop())));
  try {
    for (const [i, node] of nodes.entries()) {
      const [first, next] = [i, i + 1].map((n) => Math.floor((n * SLOTS) / nodes.length));
      await node.command(`CLUSTER ADDSLOTSRANGE ${first} ${next - 1}`);
      await node.command(`CLUSTER SET-CONFIG-EPOCH ${i + 1}`);
      for (const other of nodes.slice(0, i)) {
        await node.command(`CLUSTER MEET ${HOST} ${other.port} ${other.busPort}`);
      }
    }
    const deadline = Date.now() + 50_000;
    for (const node of nodes) {
      while (!(await node.command('CLUSTER INFO')).includes('cluster_state:ok')) {
        if (Date.now() > deadline) throw new Error('The Redis cluster did not form');
        await sleep(50);
      }
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { nodes, addresses: nodes.map(({ host, port }) => ({ host, port })), stop };
}
