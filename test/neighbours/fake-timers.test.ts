import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { loadKeyq } from './entry-points.mjs';
import { fakeTimerTests } from './fake-timer-tests.mjs';
import { openPlaces } from './places.ts';

const require = createRequire(import.meta.url);
const places = await openPlaces('Redis under fake timers');
const tests = fakeTimerTests(
  await loadKeyq(require),
  {
    install: () => vi.useFakeTimers(),
    advance: (ms) => vi.advanceTimersByTime(ms),
    remove: () => vi.useRealTimers(),
  },
  places,
);

/** Runs Node, which must end by itself, and gives all that it printed. */
function node(...args: string[]): Promise<string> {
  const env = { ...process.env, NO_COLOR: '1', KEYQ_PLACES: JSON.stringify(places) };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { env, timeout: 100_000 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.signal ?? error.code}\n${stdout}${stderr}`));
      else resolve(stdout + stderr);
    });
  });
}

describe('under vitest', () => {
  for (const [name, body] of tests) it(name, body);
});

it('passes the same under Jest', async () => {
  const config = {
    rootDir: import.meta.dirname,
    testRegex: 'jest-suite\\.mjs$',
    transform: {},
    cacheDirectory: join(places.folder, 'jest'),
    watchman: false,
  };
  const output = await node(
    '--experimental-vm-modules',
    require.resolve('jest/bin/jest'),
    '--runInBand',
    `--config=${JSON.stringify(config)}`,
  );
  expect(output).toMatch(new RegExp(`Tests: +${tests.length + 1} passed`));
  expect(output).not.toMatch(/did not exit|torn down|DeprecationWarning/);
});

it('passes the same under node:test', async () => {
  const output = await node('--test-reporter=tap', join(import.meta.dirname, 'node-suite.mjs'));
  expect(output).toContain(`# pass ${2 * tests.length + 2}\n`);
});
