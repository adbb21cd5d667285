// Every `ts` or `js` block in a Markdown file is a whole program. It is run against the built
// packages, and must print exactly its `// => ` comments, in order. `ts` blocks are type-checked.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { afterAll, expect, it } from 'vitest';
import { root } from '../scripts/packages.mjs';

import {
  isService,
  needsRedis,
  readExamples,
  runExample,
  typeErrors,
  writeModules,
} from './examples.ts';

const cache = join(import.meta.dirname, 'node_modules', '.cache');
mkdirSync(cache, { recursive: true });
const scratch = mkdtempSync(join(cache, 'docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const pages = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.md'], { cwd: root })
  .toString()
  .split('\n')
  .filter((page) => page && !page.endsWith('CHANGELOG.md'));

const examples = pages.flatMap((page) => readExamples(page));
for (const example of examples) {
  example.folder = join(scratch, example.name.replace(/\W/g, '-'));
  mkdirSync(example.folder);
  writeModules(example.page, example.folder);
  writeFileSync(join(example.folder, `source.m${example.language}`), example.code);
}

const withRedis = hasRedis('the examples that use Redis');
const runnable = examples.filter(
  ({ code }) => !isService(code) && (withRedis || !needsRedis(code)),
);

it.each(runnable.map((example) => [example.name, example]))('runs %s', async (_, example) => {
  expect(await runExample(example.code, example.folder, 'import')).toBe(example.output);
});

it('type-checks the examples', async () => {
  expect(await typeErrors(scratch, { types: ['node'], skipLibCheck: true })).toBe('');
});
