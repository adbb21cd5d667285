import { findChromium, launchChromium, serveBundle } from '@keyq/testing/servers/chromium';
import { expect, it, onTestFinished } from 'vitest';
import { readExamples } from '../examples.ts';

const chromium = findChromium('the React recipe in a browser');

// The recipe's own ending renders to a string, which never subscribes. This one mounts it.
const LIVE_ENDING = `
  import { createRoot } from 'react-dom/client';
  const prices = ['BTC', 'ETH'].map((symbol) => createElement(Price, { symbol }));
  createRoot(document.body).render(createElement('p', null, ...prices));
  globalThis.feed = feed;`;

it.skipIf(!chromium)('keeps mounted components up to date', async () => {
  const { code } = readExamples('docs/recipes.md').find((each) => each.code.includes("'react'"));
  const contents = code.slice(0, code.indexOf('for (let bid')) + LIVE_ENDING;
  const site = await serveBundle({
    entries: {},
    esbuild: {
      stdin: { contents, loader: 'ts', resolveDir: import.meta.dirname },
      outdir: undefined,
      outfile: 'main.js',
    },
  });
  onTestFinished(() => site.close());
  const browser = await launchChromium(chromium);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url);
  const shown = () => expect.poll(() => page.locator('b').allTextContents(), { timeout: 30_000 });

  await shown().toEqual(['none', 'none']);
  await page.evaluate(() => {
    for (let bid = 1; bid <= 1000; bid++) globalThis.feed.push({ symbol: 'ETH', bid });
  });
  await shown().toEqual(['none', '1000']);
});
