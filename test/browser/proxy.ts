import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A proxy to a loopback port, whose connections can be cut and refused. */
export async function startProxy(port) {
  const sockets = new Set();
  const proxy = { isDown: false, cut: () => [...sockets].map((socket) => socket.destroy()) };
  const server = createServer((near) => {
    if (proxy.isDown) return near.destroy();
    const far = connect(port, '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
    near.on('close', () => far.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.cut() && server.close());
  return Object.assign(proxy, { url: `http://127.0.0.1:${server.address().port}/` });
}
