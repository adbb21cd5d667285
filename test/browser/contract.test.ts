import { join } from 'node:path';
import {
  type Browser,
  findChromium,
  launchChromium,
  type Page,
  type ServedBundle,
  serveBundle,
} from '@keyq/testing/servers/chromium';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const chromium = findChromium('the Queue contract in a browser');

describe.skipIf(!chromium)('in Chromium', () => {
  let browser: Browser;
  let site: ServedBundle;
  let page: Page;
  const errors = [];
  const runSuite = (name) => page.evaluate((suite) => globalThis.runSuite(suite), name);

  beforeAll(async () => {
    site = await serveBundle({
      entries: { main: join(import.meta.dirname, 'contract-page.ts') },
      esbuild: { alias: { vitest: join(import.meta.dirname, 'vitest-in-page.ts') } },
    });
    browser = await launchChromium(chromium);
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(site.url);
    expect(errors).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  it.each([
    'ConflatingQueue',
    'UniQueue',
    'ScheduledQueue',
    'UnboundedBuffer',
    'PriorityBuffer',
    'Broadcast',
  ])('%s keeps the Queue contract', async (name) => {
    const { passed, failures } = await runSuite(name);
    expect([failures, errors]).toEqual([[], []]);
    expect(passed).toBeGreaterThan(30);
  });

  it('frames follows the screen', async () => {
    expect(await runSuite('frames')).toEqual({ passed: 1, failures: [] });
  });

  it('a test that fails in the page is reported', async () => {
    const { passed, failures } = await runSuite('failing');
    expect([passed, failures.length]).toEqual([0, 2]);
  });
});
