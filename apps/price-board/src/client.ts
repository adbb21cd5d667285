import { ConflatingQueue } from '@keyq/conflating-queue';
import type { WebSocket } from 'ws';
import type { Selection, ServerMessage } from './protocol.ts';
import { parseRequest } from './requests.ts';
import { SelectedView } from './selected-view.ts';
import type { Source } from './source.ts';
import type { TrafficGauge } from './traffic.ts';

/** A new selection may cost a pass over every key, so a client gets one this often at most. */
const SELECT_INTERVAL = 100;
const METER_INTERVAL = 200;
/** A peer that answers no ping for this long has gone. */
const PING_INTERVAL = 30_000;
const POLICY_VIOLATION = 1008;
const INTERNAL_ERROR = 1011;

/**
 * Feeds one socket from its own view. A batch is drawn only when the client has asked for it and
 * the socket has taken the one before, so what a slow client lacks waits here, conflated.
 */
export async function serveClient(
  socket: WebSocket,
  source: Source,
  traffic: TrafficGauge,
): Promise<void> {
  const selected = new SelectedView(source.prices);
  let bytesSent = 0;
  const send = (message: ServerMessage): Promise<unknown> => {
    const text = JSON.stringify(message);
    if (message.type === 'changes') bytesSent += Buffer.byteLength(text);
    return new Promise((resolve) => socket.send(text, resolve));
  };

  // Requests conflate too, so a client that sends many still has one of each kind due.
  const wants = new ConflatingQueue<number>({ key: () => 'want' });
  const selections = new ConflatingQueue<Selection>({ key: () => 'select' });
  socket.on('message', (data) => {
    try {
      const request = parseRequest(String(data));
      if ('want' in request) wants.push(request.want);
      else selections.push(request.select);
    } catch (error) {
      socket.close(POLICY_VIOLATION, (error as Error).message);
    }
  });

  // A gateway may learn of its feed, or of another, after the client has connected.
  let greeting = '';
  const greet = (): void => {
    const hello = { type: 'hello', title: source.title, keyFields: source.keyFields } as const;
    if (JSON.stringify(hello) !== greeting) send(hello);
    greeting = JSON.stringify(hello);
  };
  greet();

  const atStart = traffic.read();
  const meter = setInterval(() => {
    if (socket.bufferedAmount > 0) return;
    greet();
    const { pushed, added, rejected, taken } = selected.view.stats;
    const { updates, bytes } = traffic.read();
    send({
      type: 'meter',
      time: performance.now(),
      view: selected.serial,
      pushed,
      added: added + rejected,
      taken: taken + rejected,
      updates: updates - atStart.updates,
      bytesSent,
      bytesOfEverything: Math.round(atStart.snapshotBytes + bytes - atStart.bytes),
      ended: source.hasEnded ?? false,
      whyStale: source.whyStale,
    });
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
    wants.shutdown();
    selections.shutdown();
    selected.close();
  });

  async function followSelections(): Promise<void> {
    for await (const [selection] of selections.batches({ interval: SELECT_INTERVAL }))
      selected.select(selection!);
  }

  async function sendChanges(): Promise<void> {
    for await (const want of wants) {
      const changes = await selected.take(want);
      if (changes.length > 0) await send({ type: 'changes', changes });
    }
  }

  try {
    await Promise.all([followSelections(), sendChanges()]);
  } catch {
    socket.close(INTERNAL_ERROR, 'The prices are unavailable');
  }
}
