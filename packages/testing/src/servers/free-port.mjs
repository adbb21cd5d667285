import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below the ports that Linux, macOS and Windows give to outgoing connections and to `listen(0)`. */
const FIRST_PORT = 20_000;
const BLOCK_SIZE = 32;
const BLOCKS = 384;

/** Gives nothing if the port is taken. */
async function tryListen(port) {
  const server = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
  }
}

/** A process owns a block of ports by listening on the first of them until it exits. */
async function* ownPorts() {
  const start = randomInt(BLOCKS);
  for (let i = 0; i < BLOCKS; i++) {
    const first = FIRST_PORT + ((start + i) % BLOCKS) * BLOCK_SIZE;
    const claim = await tryListen(first);
    if (!claim) continue;
    claim.unref();
    for (let port = first + 1; port < first + BLOCK_SIZE; port++) {
      const probe = await tryListen(port);
      if (!probe) continue;
      await once(probe.close(), 'close');
      yield port;
    }
  }
}

const ports = ownPorts();

/**
 * A free loopback port that no other test is given while this process lives. So a server that has
 * been killed refuses connections, and can start again at the same address.
 */
export async function freePort() {
  const { value, done } = await ports.next();
  if (done) throw new Error(`Cannot find a free port: all from ${FIRST_PORT} on have been used`);
  return value;
}
