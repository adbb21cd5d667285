// Installs the packages as a user would, into empty folders outside the checkout, and runs the
// first example of each one's README there.
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  isPublic,
  publicEntryPoints,
  published,
  readManifest,
  root,
} from '../scripts/packages.mjs';
import { readExamples, run, runExample, typeErrors } from './examples.ts';

const QUEUES = ['conflating-queue', 'uniqueue', 'scheduled-queue', 'unbounded-buffer'];
const scratch = mkdtempSync(join(tmpdir(), 'keyq-install-'));
const release = join(scratch, 'release');
// A user's shell has none of the variables that the running npm and pnpm have set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_(registry|nodedir))|NODE_PATH)/.test(name),
  ),
);

const manifestOf = (name) => published.find((each) => each.name === name).manifest;
const tarball = (name) => join(release, `keyq-${name}-${manifestOf(name).version}.tgz`);
const inferredTypes = (name) => readFileSync(join(root, `test/inferred-types/${name}.mts`), 'utf8');

function withFoundations(name) {
  const ours = Object.keys(manifestOf(name).dependencies ?? {}).filter((id) =>
    id.startsWith('@keyq/'),
  );
  return [...new Set([name, ...ours.flatMap((id) => withFoundations(id.slice('@keyq/'.length)))])];
}

/** Optional peers are linked from the workspace, because better-sqlite3 takes minutes to compile. */
async function install(name, specs, { peerDependencies = {} }) {
  const cwd = join(scratch, name, 'app');
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  await run('npm', ['install', '--no-audit', '--no-fund', ...specs], { cwd, env });
  for (const peer of Object.keys(peerDependencies)) {
    const link = join(cwd, 'node_modules', peer);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, 'test/node_modules', peer)), link, 'junction');
  }
  return cwd;
}

async function tryAsUser(folder, names, rename = (code) => code) {
  for (const name of names) {
    const [{ code, output }] = readExamples(`packages/${name}/README.md`);
    expect(output).not.toBe('');
    for (const loadBy of ['import', 'require']) {
      const cwd = mkdtempSync(join(folder, 'run-'));
      expect(await runExample(rename(code), cwd, loadBy), `${name} by ${loadBy}`).toBe(output);
    }
    writeFileSync(join(folder, `${name}.mts`), rename(code));
    if (QUEUES.includes(name))
      writeFileSync(join(folder, `${name}.types.mts`), rename(inferredTypes(name)));
  }
  // The in-memory queues must also compile without Node's types.
  const types = names.every((name) => QUEUES.includes(name)) ? [] : ['node'];
  expect(await typeErrors(join(folder, '..'), { types })).toBe('');
}

beforeAll(() => run('npm', ['run', 'pack', '--', release], { cwd: root, env }), 600_000);
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(published.filter(isPublic))('the tarball of $name', ({ name, manifest }) => {
  it('works with only its foundations', async () => {
    const [{ code }] = readExamples(`packages/${name}/README.md`);
    const imported = [...code.matchAll(/'@keyq\/([\w-]+)/g)].map(([, used]) => used);
    const names = [...new Set([name, ...imported].flatMap(withFoundations))];
    if (QUEUES.includes(name)) expect(names.sort()).toEqual([name, 'async', 'keyed-index'].sort());
    await tryAsUser(await install(name, names.map(tarball), manifest), [name]);
  });

  it('passes publint and attw', () => lint(tarball(name)));
});

it('has a tarball of durable that passes publint and attw', () => lint(tarball('durable')));

/** Both tools exit with an error when they find a problem. */
async function lint(file, ...attwOptions) {
  const bin = (tool) => join(root, 'node_modules/.bin', tool);
  const outcomes = await Promise.allSettled([
    run(bin('publint'), ['--strict', file]),
    run(bin('attw'), [file, '--profile', 'esm-only', '--no-definitely-typed', ...attwOptions]),
  ]);
  expect(outcomes.flatMap(({ reason }) => (reason ? reason.stdout + reason.message : []))).toEqual(
    [],
  );
}

describe('the root package', () => {
  const manifest = readManifest(root);

  it('installs from a git URL, with every package as a subpath', async () => {
    const commit = (await run('git', ['rev-parse', 'HEAD'], { cwd: root })).stdout.trim();
    const url = `git+${pathToFileURL(root)}#${commit}`;
    const folder = await install('root', [url], manifest);
    const names = published.filter(isPublic).map(({ name }) => name);
    await tryAsUser(folder, names, (code) => code.replaceAll("'@keyq/", "'keyq/"));
    const shared = `import { ClosedError } from 'keyq/async';
      console.log(ClosedError === (await import('keyq/uniqueue')).ClosedError);`;
    expect(await runExample(shared, folder, 'import')).toBe('true\n');
  });

  it('passes publint and attw', () =>
    lint(
      join(release, `keyq-${manifest.version}.tgz`),
      '--entrypoints',
      ...publicEntryPoints.map(({ name }) => name),
    ));
});
