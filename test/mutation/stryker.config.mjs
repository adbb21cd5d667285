import { area } from './areas.mjs';

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  testRunnerNodeArgs: ['--expose-gc'],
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
  timeoutMS: 3000,
  thresholds: { high: 90, low: 90, break: 90 },
};
