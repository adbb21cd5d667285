import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import type { RedisServer } from './redis-server.mjs';

export interface RedisProxy {
  readonly url: string;
  /** How many replies it has dropped. */
  readonly dropped: number;
  /** Lets the next request that matches reach Redis, then cuts the connection before the reply. */
  dropReplyTo(request: RegExp): void;
  /** Holds each request for this long. `Infinity` swallows it, like a network that has gone silent. */
  delay: number;
  /** Where new connections go. Those that are open stay, as when a name is moved to another host. */
  target: RedisServer;
}

/** A faulty network in front of a test's server, until the test ends. A concurrent test passes its hook. */
export async function startProxy(
  server: RedisServer,
  onFinished: (stop: () => void) => void = onTestFinished,
): Promise<RedisProxy> {
  const sockets = new Set<Socket>();
  let doomed: RegExp | undefined;
  const listener = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: proxy.target.port, host: proxy.target.host, noDelay: true });
    let cutting = false;
    client.on('data', (chunk) => {
      if (doomed?.test(chunk.toString())) [cutting, doomed] = [true, undefined];
      if (proxy.delay === 0) upstream.write(chunk);
      else if (proxy.delay < Infinity) setTimeout(() => upstream.write(chunk), proxy.delay);
    });
    upstream.on('data', (chunk) => {
      // A script that Redis lacks has not run yet.
      if (!cutting || chunk.includes('NOSCRIPT')) return void client.write(chunk);
      proxy.dropped++;
      upstream.destroy();
    });
    for (const socket of [client, upstream]) {
      sockets.add(socket);
      socket.on('error', () => {});
      socket.on('close', () => {
        client.destroy();
        upstream.destroy();
      });
    }
  }).listen(0, server.host);
  await once(listener, 'listening');
  onFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });
  const proxy = {
    url: `redis://${server.host}:${(listener.address() as AddressInfo).port}`,
    dropped: 0,
    delay: 0,
    target: server,
    dropReplyTo(request: RegExp) {
      doomed = request;
    },
  };
  return proxy;
}
