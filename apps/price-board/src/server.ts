import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Broadcast, mergeFields } from '@keyq/conflating-queue';
import sirv from 'sirv';
import { WebSocketServer } from 'ws';
import { serveClient } from './client.ts';
import type { Feed } from './feed.ts';
import { isWelcome } from './origin.ts';
import type { Row } from './protocol.ts';

export interface BoardOptions {
  readonly feed: Feed;
  readonly host: string;
  readonly port: number;
  /** Origins, beside the board's own, whose pages may connect. */
  readonly origins: string[];
  readonly warn: (message: string) => void;
}

export interface Board {
  readonly url: string;
  readonly prices: Broadcast<Row>;
  close(): Promise<void>;
}

const MAX_MESSAGE = 256;
const PAGE = fileURLToPath(new URL('../dist/page', import.meta.url));

/** Serves the page and its sockets. The feed starts when the first client connects. */
export async function startBoard({
  feed,
  host,
  port,
  origins,
  warn,
}: BoardOptions): Promise<Board> {
  const prices = new Broadcast<Row>({
    key: (row) => row.key,
    merge: (older, newer) => ({ key: newer.key, fields: mergeFields(older.fields, newer.fields) }),
  });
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
  let ended = false;
  sockets.on('connection', (socket) => {
    const { title, keyFields } = feed;
    serveClient(socket, prices.subscribe(), { type: 'hello', title, keyFields }, () => ended);
  });
  sockets.once('connection', async () => {
    try {
      await feed.play((row) => prices.push(row), stopping.signal);
    } catch (error) {
      if (!stopping.signal.aborted) warn(`The feed stopped: ${(error as Error).message}`);
    }
    ended = true;
  });

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    prices,
    async close() {
      stopping.abort();
      prices.close();
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
