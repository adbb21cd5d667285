import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { WebSocketServer } from 'ws';
import { serveClient } from './client.ts';
import { isWelcome } from './origin.ts';
import { MAX_MESSAGE } from './protocol.ts';
import type { Source } from './source.ts';
import { TrafficGauge } from './traffic.ts';

export interface BoardOptions {
  readonly source: Source;
  readonly host: string;
  readonly port: number;
  /** Origins, beside the board's own, whose pages may connect. */
  readonly origins: string[];
  readonly warn: (message: string) => void;
}

export interface Board {
  readonly url: string;
  close(): Promise<void>;
}

const PAGE = fileURLToPath(new URL('../dist/page', import.meta.url));

/** Serves the page and its sockets. The source starts when the first client connects. */
export async function startBoard({
  source,
  host,
  port,
  origins,
  warn,
}: BoardOptions): Promise<Board> {
  const server = createServer(
    sirv(PAGE, {
      setHeaders: (response) => response.setHeader('content-security-policy', "default-src 'self'"),
    }),
  );
  await once(server.listen(port, host), 'listening');

  const sockets = new WebSocketServer({
    server,
    maxPayload: MAX_MESSAGE,
    verifyClient: ({ req }, answer) => answer(isWelcome(req.headers, origins), 403),
  });
  const stopping = new AbortController();
  const traffic = new TrafficGauge(source.prices);
  sockets.on('connection', (socket) => serveClient(socket, source, traffic));
  sockets.once('connection', async () => {
    try {
      await source.start?.(stopping.signal);
    } catch (error) {
      if (!stopping.signal.aborted) warn(`The feed stopped: ${(error as Error).message}`);
    }
  });

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async close() {
      stopping.abort();
      traffic.close();
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
