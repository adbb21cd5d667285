import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Broadcast, mergeFields } from '@keyq/conflating-queue';
import { findChromium, launchChromium } from '@keyq/testing/servers/chromium';
import { hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { expect, it, onTestFinished } from 'vitest';
import { startBoard } from '../../apps/price-board/src/server.ts';
import { freePort } from '../../packages/testing/src/servers/free-port.mjs';
import { startProxy } from './proxy.ts';

const chromium = findChromium('the price board in a browser');
const cli = join(import.meta.dirname, '../../apps/price-board/dist/cli.js');
const MARKUP = '<img src=x onerror="document.title=1">';

function runBoard(...flags) {
  const child = spawn(process.execPath, [cli, ...flags]);
  const exited = once(child, 'exit');
  const stop = async () => child.kill() && exited;
  onTestFinished(stop);
  const firstLine = Promise.race([once(child.stdout, 'data'), exited]);
  return firstLine.then((line) => ({ url: String(line).match(/http\S+/)?.[0], stop, exited }));
}

function play(records, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-board-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'feed.jsonl');
  writeFileSync(file, records.map((record) => JSON.stringify(record)).join('\n'));
  return runBoard('--file', file, '--key', 'name', '--rate', '3000', ...flags);
}

it.skipIf(!chromium)('brings a slow page to the final prices, and reconnects', async () => {
  const browser = await launchChromium(chromium);
  onTestFinished(() => browser.close());
  const names = [MARKUP, ...Array.from({ length: 29 }, (_, i) => `S${i}`)];
  const records = Array.from({ length: 9000 }, (_, i) => ({ name: names[i % 30], price: i }));
  const { url, stop } = await play(records, '--port', String(await freePort()));

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  // The feed starts with the first socket, so the script is held until the slider has been moved.
  await page.route('**/*.js', async (route) => {
    await page.getByLabel('How fast is this client?').fill('0');
    await route.continue();
  });
  await page.goto(url);
  const shown = () =>
    page.$$eval('tbody tr', (rows) =>
      Object.fromEntries(rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    );
  const number = async (selector) => Number((await page.textContent(selector)).replace(/,/g, ''));
  const patiently = { timeout: 60_000 };

  const final = records.slice(-30).map(({ name, price }) => [name, String(price)]);
  await expect.poll(shown, patiently).toEqual(Object.fromEntries(final));
  await expect.poll(() => page.textContent('#status'), patiently).toBe('ended');
  await expect.poll(() => number('#backlog .keyq b'), patiently).toBe(0);
  expect(await number('#backlog .fifo b')).toBeGreaterThan(1000);
  expect(await page.locator('td img').count()).toBe(0);

  await stop();
  await expect.poll(() => page.textContent('#status'), patiently).toBe('reconnecting');
  const relisted = [
    { name: 'old', price: 1 },
    { name: 'new', price: 1 },
    { name: 'old', price: 0 },
  ];
  await play(relisted, '--port', new URL(url).port, '--delete', 'price=0');
  await expect.poll(shown, patiently).toEqual({ new: '1' });
  expect(errors).toEqual([]);
});

it.skipIf(!chromium)(
  "edits a watchlist, loses its socket, and ends with the server's rows",
  async () => {
    const prices = new Broadcast({ key: (row) => row.symbol, merge: mergeFields });
    for (const symbol of 'ABCDE') prices.push({ symbol, bid: 1, change: '+2.0%' });
    const source = { title: 'test', keyFields: ['symbol'], prices };
    const board = await startBoard({
      source,
      host: '127.0.0.1',
      port: 0,
      origins: [],
      warn: () => {},
    });
    onTestFinished(() => board.close());
    const proxy = await startProxy(new URL(board.url).port);
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(proxy.url);

    const patiently = { timeout: 60_000 };
    const shown = () =>
      page.$$eval('tbody tr', (rows) =>
        rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
      );
    const shows = (symbols) =>
      expect
        .poll(shown, patiently)
        .toEqual([...symbols].map((symbol) => Object.values(prices.get(symbol)).map(String)));
    const status = () => expect.poll(() => page.textContent('#status'), patiently);

    await shows('ABCDE');
    for (const symbol of 'ABC') await page.getByLabel(`Watch ${symbol}`).click();
    await page.getByLabel('Watchlist only').check();
    await shows('ABC');
    for (const symbol of 'EZ') {
      await page.getByLabel('Key to watch').fill(symbol);
      await page.keyboard.press('Enter');
    }
    await page.getByLabel('Remove B').click();
    await shows('ACE');
    await page.getByLabel('Moved').selectOption('1');
    prices.push({ symbol: 'C', change: '-0.5%' });
    await shows('AE');
    prices.push({ symbol: 'C', change: '-1.5%' });
    await shows('ACE');
    prices.delete('C');
    await shows('AE');

    await page.evaluate(() => {
      globalThis.removed = [];
      const note = (records) =>
        globalThis.removed.push(
          ...records.flatMap((it) => [...it.removedNodes].map((row) => row.cells[0].textContent)),
        );
      new MutationObserver(note).observe(document.querySelector('tbody'), { childList: true });
    });
    proxy.isDown = true;
    proxy.cut();
    await status().toBe('reconnecting');
    await shows('AE');
    prices.delete('E');
    prices.pushAll([
      { symbol: 'A', bid: 2 },
      { symbol: 'Z', bid: 3, change: '+9.0%' },
    ]);
    proxy.isDown = false;
    await shows('AZ');
    await status().toBe('live');
    expect([await page.evaluate(() => globalThis.removed), errors]).toEqual([['E'], []]);
  },
);

it.skipIf(!chromium || !hasRedis('the price board across processes'))(
  'serves a published feed from two gateways, and says when it is stale',
  async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const errors = [];
    async function openGateway() {
      const { url } = await runBoard('--follow', redis.url, '--port', '0');
      const page = await browser.newPage();
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(url);
      return page;
    }
    const eventually = (read) => expect.poll(read, { timeout: 60_000 });
    const table = (page) =>
      eventually(() =>
        page.$$eval('tr', (rows) =>
          rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' ')),
        ),
      );
    const status = (page) =>
      eventually(async () => (await page.locator('#status, #stale').allTextContents()).join('|'));

    const first = await openGateway();
    await status(first).toMatch(/^stale\|.* No feed has been published\.$/);
    const bids = Array.from({ length: 300 }, (_, bid) => ({ name: 'ABC'[bid % 3], bid }));
    const replaced = await play(bids, '--publish', redis.url, '--delete', 'bid=299');
    await table(first).toEqual(['name bid', 'A 297', 'B 298']);
    await status(first).toBe('ended|');
    expect(await first.textContent('#title')).toBe('feed.jsonl');

    await redis.kill();
    await status(first).toMatch(/^stale\|.* cannot reach Redis\.$/);
    await table(first).toEqual(['name bid', 'A 297', 'B 298']);
    await redis.restart();
    const second = await openGateway();
    await table(second).toEqual(['name bid', 'A 297', 'B 298']);
    await status(first).toBe('ended|');

    const asks = [...'BD'].map((name) => ({ name, ask: 5 }));
    const publisher = await play(asks, '--publish', redis.url);
    for (const page of [first, second]) await table(page).toEqual(['name ask', 'B 5', 'D 5']);
    expect((await replaced.exited)[0]).toBe(1);

    await publisher.stop();
    await status(second).toMatch(/^stale\|.* silent for \d+ s\.$/);
    await table(second).toEqual(['name ask', 'B 5', 'D 5']);
    expect(errors).toEqual([]);
  },
);
