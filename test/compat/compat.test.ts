// `0.1.0/` is a program written against that release. It uses every public export, member and
// option, and implements the interfaces that users may implement. It must compile and run against
// every later build as it is: if it fails, change the packages.
import { createHash } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, typeErrors } from '../examples.ts';

const RELEASE = '0.1.0';
const SHA_256 = '2473d2ebaf0d8f0082a5794a0ef762f624836563b543f314aec0937156a4ee78';

/** Each runs in a process of its own. So does `redis`, and the other files are what they share. */
const PARTS = [
  'async',
  'cache',
  'conflating-queue',
  'keyed-index',
  'pool',
  're-exports',
  'scheduled-queue',
  'sqlite',
  'threads',
  'unbounded-buffer',
  'uniqueue',
  'work-queue',
  'workers',
  'workers-otel',
];

const folder = join(import.meta.dirname, RELEASE);
const sources = readdirSync(folder)
  .filter((file) => file.endsWith('.mts'))
  .sort()
  // Git may check the files out with other line endings.
  .map((file) => [file, readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')]);

// From here, as in a user's project, `@keyq/*` resolves to the built packages.
const cache = join(import.meta.dirname, '..', 'node_modules', '.cache');
mkdirSync(cache, { recursive: true });
let scratch: string;

beforeAll(() => {
  scratch = mkdtempSync(join(cache, 'compat-'));
  cpSync(folder, join(scratch, RELEASE), { recursive: true });
  for (const [file, source] of sources) {
    const { code } = transformSync(source, { loader: 'ts', target: 'node20' });
    writeFileSync(join(scratch, file.replace(/ts$/, 'js')), code);
  }
});
afterAll(() => rmSync(scratch, { recursive: true }));

/** A part passes if it ends by itself, with status 0. Its last line names the check it was in. */
async function runPart(part: string, ...args: string[]): Promise<void> {
  try {
    await run(process.execPath, [`${part}.mjs`, ...args], { cwd: scratch, timeout: 100_000 });
  } catch ({ killed, stdout, stderr }) {
    const check = stdout.trimEnd().split('\n').at(-1);
    expect.fail(`${part}.mts ${killed ? 'hung' : 'failed'} in "${check}"\n${stderr}`);
  }
}

describe(`a program written against ${RELEASE}`, () => {
  it('has not been edited', () => {
    expect(createHash('sha256').update(JSON.stringify(sources)).digest('hex')).toBe(SHA_256);
  });

  it('type-checks', async () => {
    const options = {
      types: ['node'],
      skipLibCheck: true,
      exactOptionalPropertyTypes: true,
      noImplicitOverride: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
    };
    expect(await typeErrors(scratch, options)).toBe('');
  });

  it.each(PARTS)('runs %s', (part) => runPart(part));

  describe.runIf(hasRedis(`the Redis part of the ${RELEASE} program`))('with a server', () => {
    const server = during(startRedis);
    it('runs redis', () => runPart('redis', server().url));
  });
});
