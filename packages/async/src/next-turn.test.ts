import { mock } from 'node:test';
import { afterEach, expect, it, vi } from 'vitest';
import { nextTurn } from './next-turn.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
  mock.timers.reset();
});

it.each(
  Object.entries({
    'with real timers': () => {},
    "under vitest's fake timers": () => vi.useFakeTimers(),
    'under a spy over those': () => vi.useFakeTimers() && vi.spyOn(globalThis, 'setImmediate'),
    "under node:test's": () => mock.timers.enable(),
    'without setImmediate': () => vi.stubGlobal('setImmediate', undefined),
    'with only a fake setTimeout, as in jsdom': () =>
      vi
        .useFakeTimers()
        .stubGlobal('setImmediate', undefined)
        .stubGlobal('MessageChannel', undefined),
  }),
)('calls back after all microtasks, %s', async (_, prepare) => {
  prepare();
  let microtasks = 0;
  const turn = new Promise((resolve) => nextTurn(() => resolve(microtasks)));
  for (; microtasks < 100; microtasks++) await null;
  expect(await turn).toBe(100);
});
