import { MAX_BATCH, type Request, type Selection, type ServerMessage } from '../protocol.ts';

export interface Listener {
  /** How many rows a second this client pretends it can handle. */
  speed(): number;
  selection(): Selection;
  receive(message: ServerMessage): void;
  lost(): void;
}

/** Each batch is about this many milliseconds of the client's pretended work. */
const SLICE = 50;
const FIRST_RETRY = 250;
const LAST_RETRY = 5000;

/**
 * Keeps a socket open. Each new one starts with `hello`, and then a fresh snapshot of the selection.
 * Returns a function to call when the selection has changed.
 */
export function connect(listener: Listener): () => void {
  let socket: WebSocket;
  let retry = FIRST_RETRY;
  let working: ReturnType<typeof setTimeout> | undefined;
  const send = (request: Request): void => {
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(request));
  };
  const select = (): void => send({ select: listener.selection() });
  const ask = (): void =>
    send({ want: Math.min(MAX_BATCH, Math.ceil((listener.speed() * SLICE) / 1000)) });

  function open(): void {
    socket = new WebSocket(new URL('.', location.href).href.replace(/^http/, 'ws'));
    socket.onopen = () => {
      retry = FIRST_RETRY;
      select();
      ask();
    };
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data) as ServerMessage;
      if (message.type === 'changes') {
        working = setTimeout(ask, (message.changes.length / listener.speed()) * 1000);
      }
      listener.receive(message);
    };
    socket.onclose = () => {
      clearTimeout(working);
      listener.lost();
      // Jitter keeps a restarted server from meeting every client at once.
      setTimeout(open, retry * (0.5 + Math.random()));
      retry = Math.min(retry * 2, LAST_RETRY);
    };
  }

  open();
  return select;
}
