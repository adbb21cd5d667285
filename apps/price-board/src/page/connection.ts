import { MAX_BATCH, type Request, type ServerMessage } from '../protocol.ts';

export interface Listener {
  /** How many rows a second this client pretends it can handle. */
  speed(): number;
  receive(message: ServerMessage): void;
  lost(): void;
}

/** Each batch is about this many milliseconds of the client's pretended work. */
const SLICE = 50;
const FIRST_RETRY = 250;
const LAST_RETRY = 5000;

/** Keeps a socket open. Each new one starts with `hello`, and then a fresh snapshot. */
export function connect(listener: Listener, retry = FIRST_RETRY): void {
  const socket = new WebSocket(new URL('.', location.href).href.replace(/^http/, 'ws'));
  let delay = retry;
  let working: ReturnType<typeof setTimeout> | undefined;
  const ask = (): void => {
    const want = Math.min(MAX_BATCH, Math.ceil((listener.speed() * SLICE) / 1000));
    if (socket.readyState === WebSocket.OPEN)
      socket.send(JSON.stringify({ want } satisfies Request));
  };
  socket.onopen = () => {
    delay = FIRST_RETRY;
    ask();
  };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data) as ServerMessage;
    listener.receive(message);
    if (message.type === 'rows') {
      working = setTimeout(ask, (message.rows.length / listener.speed()) * 1000);
    }
  };
  socket.onclose = () => {
    clearTimeout(working);
    listener.lost();
    // Jitter keeps a restarted server from meeting every client at once.
    setTimeout(connect, delay * (0.5 + Math.random()), listener, Math.min(delay * 2, LAST_RETRY));
  };
}
