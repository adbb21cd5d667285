import { join } from 'node:path';
import {
  type Browser,
  findChromium,
  launchChromium,
  serveBundle,
} from '@keyq/testing/servers/chromium';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const path = findChromium('the browser tests of @keyq/threads');

const WORKER = `
  import { SharedConflatingQueue } from '/threads.js';
  onmessage = ({ data }) => {
    const [orders, quotes] = data.map((handle) => SharedConflatingQueue.attach(handle));
    while (orders.readySync()) {
      orders.drain((_, [from, to]) => {
        for (let n = from; n < to; n++) quotes.push(n % 4, [n, -n, n / 2]);
      });
    }
    quotes.close();
  };`;

// As text, because the test runner would rewrite an import() in a function.
const PAGE = `(async () => {
  const { SharedConflatingQueue } = await import('/threads.js');
  const orders = new SharedConflatingQueue({ keys: 1, fields: 2 });
  const quotes = new SharedConflatingQueue({ keys: 4, fields: 3 });
  const source = ${JSON.stringify(WORKER)}.replace('/threads.js', location.origin + '$&');
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  new Worker(url, { type: 'module' }).postMessage([orders.handle, quotes.handle]);

  const idle = await quotes.ready({ timeout: 20 }).catch((error) => error.name);
  const last = [];
  let torn = 0;
  orders.push(0, [0, 1e6]);
  while (await quotes.ready()) {
    quotes.drain((key, [n, negated, half]) => {
      if (n % 4 !== key || negated !== -n || half !== n / 2) torn++;
      last[key] = n;
      orders.close();
    });
  }
  return { idle, last, torn };
})()`;

describe.skipIf(!path)('in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium(path);
  });
  afterAll(() => browser?.close());

  async function run(isolated) {
    const entries = { threads: join(import.meta.dirname, 'index.ts') };
    const served = await serveBundle({ entries, isolated });
    onTestFinished(() => served.close());
    const page = await browser.newPage();
    await page.goto(served.url);
    return page.evaluate(PAGE);
  }

  it('carries a million updates from a worker to the page', async () => {
    const last = [999_996, 999_997, 999_998, 999_999];
    expect(await run(true)).toEqual({ idle: 'TimeoutError', last, torn: 0 });
  });

  it('names the headers on a page that is not isolated', async () => {
    await expect(run(false)).rejects.toThrow('Cross-Origin-Embedder-Policy: require-corp');
  });
});
