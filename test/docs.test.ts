// Every `ts` or `js` block in a Markdown file is a whole program. It is run against the built
// packages, and must print exactly its `// => ` comments, in order. `ts` blocks are type-checked.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { afterAll, expect, it } from 'vitest';

const run = promisify(execFile);
const root = join(import.meta.dirname, '..');
const cache = join(import.meta.dirname, 'node_modules', '.cache');
mkdirSync(cache, { recursive: true });
const scratch = mkdtempSync(join(cache, 'docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const pages = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.md'], { cwd: root })
  .toString()
  .split('\n')
  .filter((page) => page && !page.endsWith('CHANGELOG.md'));

const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(ts|js)\n([\s\S]*?)^```$/gm)].map((match) => {
    const [, language, code] = match;
    const name = `${page}:${text.slice(0, match.index).split('\n').length}`;
    const folder = join(scratch, name.replace(/\W/g, '-'));
    mkdirSync(folder);
    writeFileSync(join(folder, `source.m${language}`), code);
    return { name, folder, code };
  });
});

it.each(examples.map((example) => [example.name, example]))('runs %s', async (_, example) => {
  const { code, folder } = example;
  writeFileSync(
    join(folder, 'example.mjs'),
    transformSync(code, { loader: 'ts', target: 'node20' }).code,
  );
  const { stdout } = await run(process.execPath, ['example.mjs'], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    timeout: 60_000,
  });
  const expected = [...code.matchAll(/\/\/ => (.*)$/gm)].map((match) => `${match[1]}\n`);
  expect(stdout).toBe(expected.join(''));
});

it('type-checks the examples', async () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  };
  const config = { compilerOptions, include: ['*/source.mts'] };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = await run(process.execPath, [tsc, '-p', scratch]).catch((error) => error);
  expect(stdout).toBe('');
});
