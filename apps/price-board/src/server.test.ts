import { once } from 'node:events';
import { Broadcast, mergeFields, Replica } from '@keyq/conflating-queue';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import { type Board, startBoard } from './server.ts';

let board: Board;
let prices: Broadcast<object>;

beforeEach(async () => {
  prices = new Broadcast({ key: (row) => row.id, merge: mergeFields });
  const source = { title: 'test', keyFields: ['id'], prices };
  const origins = ['https://desk.example'];
  board = await startBoard({ source, host: '127.0.0.1', port: 0, origins, warn: () => {} });
});
afterEach(() => board.close());

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const push = (id, fields) => prices.push({ id, ...fields });
const select = (keys, moved = 0) => JSON.stringify({ select: { keys, moved } });
/** The board has one view of its own. */
const clients = () => prices.subscribers - 1;

async function join(options?) {
  const socket = new WebSocket(board.url, options);
  const client = { socket, batches: [], meters: [] };
  socket.on('message', (data) => {
    const message = JSON.parse(data);
    if (message.type === 'changes') client.batches.push(message.changes);
    if (message.type === 'meter') client.meters.push(message);
  });
  await once(socket, 'open');
  return client;
}

it('sends a batch only when asked, and a stalled client delays nobody', async () => {
  const [stalled, quick] = [await join(), await join()];
  push('a', { bid: 1, ask: 2 });
  push('b', { bid: 7 });
  push('a', { bid: 3 });
  quick.socket.send('{"want":2}');
  await eventually(() => expect(quick.meters.at(-1)).toMatchObject({ added: 2, taken: 1 }));
  expect(quick.batches).toEqual([
    [{ type: 'reset' }, { type: 'set', key: 'a', value: { id: 'a', bid: 3, ask: 2 } }],
  ]);
  await eventually(() => expect(stalled.meters.at(-1)).toMatchObject({ added: 2, taken: 0 }));
  expect(stalled.batches).toEqual([]);
});

it('follows a selection, sends only changed fields, and counts the bytes', async () => {
  for (const id of 'abc') push(id, { bid: 1, change: id === 'b' ? '-1.5%' : '+0.1%' });
  const { socket, batches, meters } = await join();
  const rows = new Replica();
  socket.on('message', (data) => {
    const { changes } = JSON.parse(data);
    if (!changes) return;
    rows.apply(changes);
    socket.send('{"want":100}');
  });
  const shows = (keys) =>
    eventually(() =>
      expect(
        [...rows]
          .map(([key]) => key)
          .sort()
          .join(''),
      ).toBe(keys),
    );
  socket.send(select(['a', 'z']));
  socket.send('{"want":100}');
  await shows('a');
  expect(batches.flat().map((change) => change.key ?? change.type)).toEqual([
    'reset',
    'a',
    'synced',
  ]);
  for (let bid = 2; bid <= 1000; bid++) for (const id of 'ac') push(id, { bid });
  await eventually(() =>
    expect(batches.at(-1)).toEqual([{ type: 'patch', key: 'a', fields: { bid: 1000 } }]),
  );

  const bytes = (value) => JSON.stringify(value).length;
  const bytesSent = batches.reduce((sum, changes) => sum + bytes({ type: 'changes', changes }), 0);
  await eventually(() => expect(meters.at(-1)).toMatchObject({ bytesSent, updates: 1998 }));
  const wholeRow = bytes({ type: 'set', key: 'a', value: prices.get('a') });
  expect(meters.at(-1).bytesOfEverything / 2001 / wholeRow).toBeCloseTo(1, 1);

  for (const [selection, keys] of [
    [select(['b', 'c']), 'bc'],
    [select(['b', 'c'], 1), 'b'],
    [select(null), 'abc'],
  ]) {
    socket.send(selection);
    await shows(keys);
  }
  expect(clients()).toBe(1);
});

it('closes its sockets if the prices fail', async () => {
  const { socket } = await join();
  prices.fail(new Error('feed lost'));
  socket.on('message', () => socket.send('{"want":9}'));
  expect((await once(socket, 'close'))[0]).toBe(1011);
});

it('unsubscribes a client that leaves', async () => {
  const { socket } = await join();
  socket.send('{"want":1}');
  expect(clients()).toBe(1);
  socket.terminate();
  await eventually(() => expect(clients()).toBe(0));
});

it.each([
  ['not JSON', 'more', 1008],
  ['null', 'null', 1008],
  ['a want of zero', '{"want":0}', 1008],
  ['too long', `{"want":1}${' '.repeat(70_000)}`, 1009],
  ['too long a watchlist', select(Array(101).fill('a')), 1008],
  ['too long a key', select(['a'.repeat(101)]), 1008],
  ['a watchlist of numbers', select([1]), 1008],
  ['a filter that is no number', select(null, '1'), 1008],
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
  expect(clients()).toBe(2);
});
