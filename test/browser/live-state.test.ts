// The programs of docs/live-state.md, as they are printed there.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Broadcast, mergeFields } from '@keyq/conflating-queue';
import { findChromium, launchChromium, serveBundle } from '@keyq/testing/servers/chromium';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { freePort } from '../../packages/testing/src/servers/free-port.mjs';
import { writeModules } from '../examples.ts';
import { startProxy } from './proxy.ts';

const chromium = findChromium('the live state programs in a browser');
const cache = join(import.meta.dirname, '../node_modules/.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'live-state-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeModules('docs/live-state.md', folder);
const read = (file) => readFileSync(join(folder, file), 'utf8');
const eventually = (value) => expect.poll(value, { timeout: 60_000 });

let prices: Broadcast<{ symbol: string; bid: number }, string>;
beforeEach(() => {
  prices = new Broadcast({ key: (quote) => quote.symbol, merge: mergeFields });
  for (const symbol of 'ABCD') prices.push({ symbol, bid: 1 });
});

async function startGateway() {
  const server = (await import(join(folder, 'gateway.js'))).serve(prices, 0);
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return server.address().port;
}

describe('the gateway', () => {
  async function openSocket(...messages) {
    const socket = new WebSocket(`ws://127.0.0.1:${await startGateway()}`);
    onTestFinished(() => socket.terminate());
    await once(socket, 'open');
    for (const message of messages) socket.send(message);
    return socket;
  }

  it('takes at most 30 lines, and its client 10', () => {
    const lines = (file) => read(file).trimEnd().split('\n').length;
    expect(lines('gateway.ts')).toBeLessThanOrEqual(30);
    expect(lines('client.ts')).toBeLessThanOrEqual(10);
  });

  it('is reached on Node by a client that started while it was down', async () => {
    const { serve } = await import(join(folder, 'gateway.js'));
    const { connect, quotes, watch } = await import(join(folder, 'client.js'));
    const port = await freePort();
    const sockets = [];
    vi.stubGlobal(
      'WebSocket',
      class extends WebSocket {
        constructor(url) {
          super(url);
          sockets.push(this);
        }
      },
    );
    onTestFinished(() => {
      for (const socket of sockets) Object.assign(socket, { onclose: null }).terminate();
      vi.unstubAllGlobals();
    });
    watch(['A']);
    connect(`ws://127.0.0.1:${port}`);
    await new Promise((resolve) => sockets[0].once('close', resolve));
    const server = serve(prices, port);
    onTestFinished(() => server.close());
    await eventually(() => quotes.get('A')).toEqual({ symbol: 'A', bid: 1 });
  });

  it('sends nothing unasked, and then only what differs', async () => {
    const socket = await openSocket('["A","B","C"]', 'next');
    await once(socket, 'message');
    const batches = [];
    socket.on('message', (data) => batches.push(JSON.parse(data)));
    for (let bid = 2; bid <= 20; bid++) {
      prices.push({ symbol: 'A', bid });
      socket.ping();
      await once(socket, 'pong');
    }
    socket.send('["A","B"]');
    socket.send('next');
    await eventually(() => batches).toEqual([
      [
        { type: 'patch', key: 'A', fields: { bid: 20 } },
        { type: 'delete', key: 'C' },
      ],
    ]);
  });

  it.each([
    ['not JSON', 'more', 1008],
    ['a string', '"A"', 1008],
    ['null', 'null', 1008],
    ['too long', JSON.stringify(Array(2000).fill('A')), 1009],
  ])('closes the socket and the view after a message that is %s', async (_, message, code) => {
    expect((await once(await openSocket(message, 'next'), 'close'))[0]).toBe(code);
    await eventually(() => prices.subscribers).toBe(0);
  });

  it('closes its sockets when the prices fail', async () => {
    const socket = await openSocket('["A"]', 'next');
    await once(socket, 'message');
    prices.fail(new Error('feed lost'));
    socket.send('next');
    expect((await once(socket, 'close'))[0]).toBe(1005);
  });
});

const MAIN = `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { connect, quotes, watch } from './client.js';
  import { follow } from './follow.js';
  import { Table } from './counted-table.js';
  Object.assign(globalThis, { connect, follow, quotes, watch, rendered: [] });
  createRoot(document.body).render(createElement(Table, { quotes }));`;

describe.skipIf(!chromium)('the React table', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let site: Awaited<ReturnType<typeof serveBundle>>;
  beforeAll(async () => {
    const counted = read('table.js').replace(/function Row.*/, '$& rendered.push(symbol);');
    writeFileSync(join(folder, 'counted-table.js'), counted);
    writeFileSync(join(folder, 'main.js'), MAIN);
    site = await serveBundle({ entries: { main: join(folder, 'main.js') } });
    browser = await launchChromium(chromium);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  /** Each way starts a server, and gives its port and a function that sets the page's watchlist. */
  const ways = {
    'a WebSocket': async () => [
      await startGateway(),
      ([url, keys]) => {
        globalThis.watch(keys);
        globalThis.isConnected ??= !globalThis.connect(url.replace('http', 'ws'));
      },
    ],
    async 'server-sent events'() {
      const listener = (await import(join(folder, 'events.js'))).streamEvents(prices);
      const server = createServer((request, response) =>
        listener(request, response.setHeader('access-control-allow-origin', '*')),
      );
      await once(server.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => server.close());
      return [
        server.address().port,
        ([url, keys]) => {
          globalThis.events?.close();
          globalThis.events = globalThis.follow(
            `${url}?key=${keys.join('&key=')}`,
            globalThis.quotes,
          );
        },
      ];
    },
  };

  it.each(Object.keys(ways))('follows %s, and renders only the rows that change', async (way) => {
    const [port, watch] = await ways[way]();
    const proxy = await startProxy(port);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(site.url);
    async function shows(rows, rendered) {
      await eventually(() => page.locator('tr').allTextContents()).toEqual(rows);
      expect(await page.evaluate(() => globalThis.rendered.splice(0).join(''))).toBe(rendered);
    }

    await page.evaluate(watch, [proxy.url, ['A', 'B', 'C']]);
    await shows(['A1', 'B1', 'C1'], 'ABC');
    for (let bid = 2; bid <= 1000; bid++) prices.push({ symbol: 'B', bid });
    await shows(['A1', 'B1000', 'C1'], 'B');
    await page.evaluate(watch, [proxy.url, ['A', 'B', 'D', 'E']]);
    await shows(['A1', 'B1000', 'D1'], 'D');
    prices.delete('D');
    await shows(['A1', 'B1000'], '');

    proxy.isDown = true;
    proxy.cut();
    await eventually(() => prices.subscribers).toBe(0);
    prices.delete('B');
    prices.push({ symbol: 'E', bid: 5 });
    proxy.isDown = false;
    await shows(['A1', 'E5'], 'E');
    expect(errors).toEqual([]);
  });
});
