import { area } from './areas.mjs';

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  // Some mutants allocate without end.
  testRunnerNodeArgs: ['--expose-gc', '--max-old-space-size=1024'],
  mutate: [area.source, '!**/*.test.ts'],
  ignorePatterns: ['dist', '.turbo', 'release', 'reference', 'apps'],
  disableTypeChecks: false,
  tsconfigFile: 'none',
  incremental: true,
  incrementalFile: `reports/${area.name}.json`,
  reporters: ['clear-text', 'progress-append-only', 'html'],
  htmlReporter: { fileName: `reports/${area.name}.html` },
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
  // A timeout counts as a kill, so run this on a quiet machine.
  timeoutMS: 3000 + 2 * (area.testTimeout ?? 0),
  thresholds: { high: 90, low: 90, break: 90 },
};
