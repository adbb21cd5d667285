import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

export default defineConfig({
  ...base,
  test: {
    include: ['packages/{keyed-index,async,conflating-queue,work-queue}/src/*.test.ts'],
    // Tests of millions of operations take minutes on instrumented code. Mutants that only they
    // would catch count as survivors.
    exclude: ['**/node_modules/**', '**/*.{long,limit}.test.ts'],
    testNamePattern: /^(?!.*(100,000|positions restart|million))/,
    testTimeout: 120_000,
  },
});
