import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Broadcast, mergeFields } from '@keyq/conflating-queue';
import { findChromium, launchChromium } from '@keyq/testing/servers/chromium';
import { expect, it, onTestFinished } from 'vitest';
import { startBoard as serve } from '../../apps/price-board/src/server.ts';
import { startProxy } from './proxy.ts';

const chromium = findChromium('the price board in a browser');
const cli = join(import.meta.dirname, '../../apps/price-board/dist/cli.js');
const MARKUP = '<img src=x onerror="document.title=1">';

async function startBoard(records, port, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-board-'));
  const file = join(folder, 'feed.jsonl');
  writeFileSync(file, records.map((record) => JSON.stringify(record)).join('\n'));
  const args = [cli, '--file', file, '--key', 'name', '--rate', '3000', '--port', port, ...flags];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  onTestFinished(stop);
  return { url: String(await once(server.stdout, 'data')).match(/http\S+/)[0], stop };
}

it.skipIf(!chromium)('brings a slow page to the final prices, and reconnects', async () => {
  const browser = await launchChromium(chromium);
  onTestFinished(() => browser.close());
  const names = [MARKUP, ...Array.from({ length: 29 }, (_, i) => `S${i}`)];
  const records = Array.from({ length: 9000 }, (_, i) => ({ name: names[i % 30], price: i }));
  const { url, stop } = await startBoard(records, '0');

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
  expect(await number('#backlog .keyq b')).toBe(0);
  expect(await number('#backlog .fifo b')).toBeGreaterThan(1000);
  expect(await page.locator('td img').count()).toBe(0);

  await stop();
  await expect.poll(() => page.textContent('#status'), patiently).toBe('reconnecting');
  const relisted = [
    { name: 'old', price: 1 },
    { name: 'new', price: 1 },
    { name: 'old', price: 0 },
  ];
  await startBoard(relisted, new URL(url).port, '--delete', 'price=0');
  await expect.poll(shown, patiently).toEqual({ new: '1' });
  expect(errors).toEqual([]);
});

it.skipIf(!chromium)(
  "edits a watchlist, loses its socket, and ends with the server's rows",
  async () => {
    const prices = new Broadcast({ key: (row) => row.symbol, merge: mergeFields });
    for (const symbol of 'ABCDE') prices.push({ symbol, bid: 1, change: '+2.0%' });
    const source = { title: 'test', keyFields: ['symbol'], prices };
    const board = await serve({ source, host: '127.0.0.1', port: 0, origins: [], warn: () => {} });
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
