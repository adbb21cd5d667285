import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium, launchChromium } from '@keyq/testing/servers/chromium';
import { expect, it, onTestFinished } from 'vitest';

const chromium = findChromium('the price board in a browser');
const cli = join(import.meta.dirname, '../../apps/price-board/dist/cli.js');
const MARKUP = '<img src=x onerror="document.title=1">';

async function startBoard(records, port) {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-board-'));
  const file = join(folder, 'feed.jsonl');
  writeFileSync(file, records.map((record) => JSON.stringify(record)).join('\n'));
  const args = [cli, '--file', file, '--key', 'name', '--rate', '3000', '--port', port];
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
  await startBoard([{ name: 'new', price: 1 }], new URL(url).port);
  await expect.poll(shown, patiently).toEqual({ new: '1' });
  expect(errors).toEqual([]);
});
