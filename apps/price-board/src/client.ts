import { ConflatingQueue, type Queue } from '@keyq/conflating-queue';
import type { RawData, WebSocket } from 'ws';
import { MAX_BATCH, type Request, type Row, type ServerMessage } from './protocol.ts';

const METER_INTERVAL = 200;
/** A peer that answers no ping for this long has gone. */
const PING_INTERVAL = 30_000;
const POLICY_VIOLATION = 1008;

function parseWant(data: RawData): number | undefined {
  try {
    const { want } = JSON.parse(String(data)) as Request;
    return Number.isInteger(want) && want > 0 ? Math.min(want, MAX_BATCH) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Feeds one socket from its own subscription. A batch is drawn only when the client has asked for
 * it and the socket has taken the one before, so what a slow client lacks waits here, conflated.
 */
export async function serveClient(
  socket: WebSocket,
  rows: Queue<Row>,
  hello: ServerMessage,
  hasEnded: () => boolean,
): Promise<void> {
  const send = (message: ServerMessage): Promise<unknown> =>
    new Promise((resolve) => socket.send(JSON.stringify(message), resolve));

  // Requests conflate too, so a client that sends many still has one batch due.
  const requests = new ConflatingQueue<number>({ key: () => 'want' });
  socket.on('message', (data) => {
    const want = parseWant(data);
    if (want) requests.push(want);
    else socket.close(POLICY_VIOLATION, 'Expected {"want": a positive integer}');
  });

  const meter = setInterval(() => {
    if (socket.bufferedAmount > 0) return;
    const { pushed, added, taken } = rows.stats;
    send({ type: 'meter', time: performance.now(), pushed, added, taken, ended: hasEnded() });
  }, METER_INTERVAL);

  let answered = true;
  socket.on('pong', () => {
    answered = true;
  });
  const heartbeat = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_INTERVAL);

  // ws closes the socket after an error, such as a message over the limit.
  socket.on('error', () => {});
  socket.on('close', () => {
    clearInterval(meter);
    clearInterval(heartbeat);
    requests.shutdown();
    rows.shutdown();
  });

  await send(hello);
  for await (const want of requests) {
    if (await rows.ready()) await send({ type: 'rows', rows: rows.drain(want) });
  }
}
