import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

// `*.long.test.ts` files need gigabytes or minutes, and run only under `npm run test:long`.
const long = process.argv.includes('--mode=long');
const thorough = process.argv.includes('--mode=thorough');
const files = long ? '*.long.test.ts' : '*.test.ts';

export default defineConfig({
  plugins: [
    {
      name: 'text-modules',
      transform: (text, id) =>
        /\.(lua|sql)$/.test(id) ? `export default ${JSON.stringify(text)}` : null,
    },
  ],
  resolve: {
    // Tests run against source. Those that start a process use the built packages.
    alias: [
      { find: /^@keyq\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@keyq\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/src', 'test'].map((root) => `${root}/**/${files}`),
    exclude: ['**/node_modules/**', ...(long ? [] : ['**/*.long.test.ts'])],
    execArgv: ['--expose-gc', ...(long ? ['--max-old-space-size=6144'] : [])],
    // Many tests mostly wait for a server, so few cores take more workers than that.
    maxWorkers: long ? '100%' : Math.max(4, availableParallelism()),
    env: thorough ? { KEYQ_CASES: '100' } : {},
    testTimeout: long || thorough ? 3_600_000 : 120_000,
    hookTimeout: 60_000,
  },
});
