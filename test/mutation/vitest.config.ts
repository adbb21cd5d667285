import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';
import { area } from './areas.mjs';

/**
 * Tests that weigh the heap or wait in real time take minutes over thousands of mutants. A mutant
 * that only they would catch counts as a survivor.
 */
const SLOW = [
  ...['0,000', 'million', 'positions restart', 'after a burst', 'flat memory', 'stays small'],
  ...['keeps no storage', 'more entries at once', 'on the system clock', 'on a file'],
];

export default defineConfig({
  ...base,
  test: {
    include: area.tests,
    exclude: ['**/node_modules/**', '**/*.{long,limit}.test.ts', '**/tree-shaking.test.ts'],
    testNamePattern: new RegExp(`^(?!.*(${SLOW.join('|')}))`),
    isolate: false,
    testTimeout: area.testTimeout ?? 120_000,
    hookTimeout: area.testTimeout ?? 120_000,
  },
});
