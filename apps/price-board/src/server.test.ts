import { once } from 'node:events';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import { type Board, startBoard } from './server.ts';

let board: Board;

beforeEach(async () => {
  const feed = { title: 'test', keyFields: ['id'], play: async () => {} };
  const origins = ['https://desk.example'];
  board = await startBoard({ feed, host: '127.0.0.1', port: 0, origins, warn: () => {} });
});
afterEach(() => board.close());

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const push = (key, fields) => board.prices.push({ key, fields });

async function join(options?) {
  const socket = new WebSocket(board.url, options);
  const client = { socket, batches: [], meters: [] };
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    if (message.type === 'rows') client.batches.push(message.rows);
    if (message.type === 'meter') client.meters.push(message);
  });
  await once(socket, 'open');
  return client;
}

it('sends a batch only when asked, with whole states, and a stalled client delays nobody', async () => {
  const [stalled, quick] = [await join(), await join()];
  push('a', { bid: 1, ask: 2 });
  push('b', { bid: 7 });
  push('a', { bid: 3 });
  quick.socket.send('{"want":1}');
  await eventually(() => expect(quick.meters.at(-1)).toMatchObject({ added: 2, taken: 1 }));
  expect(quick.batches).toEqual([[{ key: 'a', fields: { bid: 3, ask: 2 } }]]);
  await eventually(() => expect(stalled.meters.at(-1)).toMatchObject({ pushed: 3, added: 2 }));
  expect(stalled.batches).toEqual([]);
});

it('unsubscribes a client that leaves', async () => {
  const { socket } = await join();
  socket.send('{"want":1}');
  expect(board.prices.subscribers).toBe(1);
  socket.terminate();
  await eventually(() => expect(board.prices.subscribers).toBe(0));
});

it.each([
  ['not JSON', 'more', 1008],
  ['null', 'null', 1008],
  ['a want of zero', '{"want":0}', 1008],
  ['too long', `{"want":1}${' '.repeat(300)}`, 1009],
])('closes a socket whose message is %s', async (_, message, code) => {
  const { socket } = await join();
  socket.send(message);
  expect((await once(socket, 'close'))[0]).toBe(code);
});

it('lets in its own page and listed origins, and no other site', async () => {
  await join({ origin: new URL(board.url).origin });
  await join({ origin: 'https://desk.example' });
  const renamed = { origin: 'http://other.example', headers: { host: 'other.example' } };
  for (const options of [{ origin: 'https://other.example' }, { origin: 'null' }, renamed]) {
    await expect(join(options)).rejects.toThrow('403');
  }
  expect(board.prices.subscribers).toBe(2);
});
