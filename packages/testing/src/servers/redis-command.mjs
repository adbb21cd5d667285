import { connect } from 'node:net';

/** A frozen server accepts a connection, and never answers. */
const TIMEOUT = 20_000;
/** An unknown command is answered in every state, and by a Sentinel, which has no QUIT. */
const END = /\r\n-ERR unknown command .end-of-reply.*\r\n$/;

/** Sends one inline command on a connection of its own, and gives the reply as it came. */
export async function send({ host, port, password }, line) {
  const socket = connect(port, host).setEncoding('utf8');
  socket.setTimeout(TIMEOUT, () => socket.destroy(new Error(`${line}: no reply`)));
  socket.write(`${password ? `AUTH ${password}\r\n` : ''}${line}\r\nend-of-reply\r\n`);
  let reply = '';
  for await (const chunk of socket) {
    reply += chunk;
    if (END.test(reply)) break;
  }
  reply = reply.replace(END, '');
  if (password) reply = reply.slice(reply.indexOf('\n') + 1);
  if (reply === '' || reply[0] === '-') throw new Error(`${line}: ${reply || 'no reply'}`);
  return reply;
}

export function asText(reply) {
  return reply.replace(/^(\$\d+\r\n|[+:])/, '');
}

/** Parses a reply in which no string holds a line break. */
export function asValue(reply) {
  const lines = reply.split('\r\n').values();
  const next = () => {
    const line = lines.next().value;
    const [type, rest] = [line[0], line.slice(1)];
    if (type === ':') return Number(rest);
    if (type === '+') return rest;
    if (rest === '-1') return null;
    return type === '$' ? lines.next().value : Array.from({ length: Number(rest) }, next);
  };
  return next();
}
