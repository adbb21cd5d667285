// Installs keyq as a user would, into empty folders outside the checkout, and runs programs there.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { bundleSize } from '../scripts/bundle-size.mjs';
import {
  inMemory,
  isPublic,
  publicEntryPoints,
  published,
  readManifest,
  root,
} from '../scripts/packages.mjs';
import { apiReports } from './api-report.ts';
import { readExamples, runExample, typeErrors } from './examples.ts';
import {
  add,
  linkPeers,
  MANAGERS,
  managerPath,
  newProject,
  scratch,
  setUpManagers,
  shell,
} from './install/user.ts';

const require = createRequire(import.meta.url);
const QUEUES = ['conflating-queue', 'uniqueue', 'scheduled-queue', 'unbounded-buffer'];
const FEED = '{"id":1,"n":1}\n{"id":1,"n":2}\n';

const manifest = readManifest(root);
const packages = published.filter(isPublic);
const release = join(scratch, 'release');
const tarball = (name) => join(release, `keyq-${name}-${manifest.version}.tgz`);
const rootTarball = join(release, `keyq-${manifest.version}.tgz`);
const specifiers = [
  'keyq',
  ...publicEntryPoints.flatMap(({ name }) => [`keyq/${name}`, `@keyq/${name}`]),
];

const program = (file) => readFileSync(join(import.meta.dirname, 'install/programs', file), 'utf8');
const firstExample = (name) => readExamples(`packages/${name}/README.md`)[0];
const fromRoot = (code) => code.replaceAll("'@keyq/", "'keyq/");
const node = (folder, ...args) => shell(folder, process.execPath, args);
const head = async () => (await shell(root, 'git', ['rev-parse', 'HEAD'])).trim();
const builtExports = (name) => Object.keys(require(`@keyq/${name}`));

async function exportsIn(folder, specifier) {
  const code = `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`;
  return JSON.parse(await node(folder, '--input-type=module', '-e', code));
}

async function expectExample(folder, name, loadBy, rename = (code) => code) {
  const { code, output } = firstExample(name);
  expect(output).not.toBe('');
  const cwd = mkdtempSync(join(folder, 'run-'));
  expect(await runExample(rename(code), cwd, loadBy), `${name} by ${loadBy}`).toBe(output);
}

/** The main entry, which needs no optional peer, and the command. */
async function expectRootPackage(folder) {
  const family = new Set(inMemory.flatMap(({ name }) => builtExports(name)));
  expect(await exportsIn(folder, 'keyq')).toEqual([...family].sort());
  const [{ code, output }] = readExamples('README.md');
  const source = code.replaceAll(/'@keyq\/[\w-]+'/g, "'keyq'");
  expect(await runExample(source, folder, 'import')).toBe(output);
  await expectCommand((args, input) => shell(folder, 'node_modules/.bin/conflate', args, input));
}

async function expectCommand(conflate) {
  expect(await conflate(['--version'])).toBe(`${manifest.version}\n`);
  expect(await conflate(['--key', 'id'], FEED)).toMatch(/{"id":1,"n":2}\n$/);
  // This takes a third-party library.
  const flags = ['--key', 'id', '--format', 'csv', '--final'];
  expect(await conflate(flags, 'id,n\n1,1\n1,2\n')).toBe('id,n\n1,2\n');
}

/** The public types, less the modifiers and commas that depend on which tool wrote them. */
const comparable = (entries) =>
  [...apiReports(entries).values()].map((text) => text.replaceAll(/\b(export|declare) |,/g, ''));

/** Both tools exit with an error when they find a problem. */
async function lint(file, ...attwOptions) {
  await shell(root, 'node_modules/.bin/publint', ['--strict', file]);
  await shell(root, 'node_modules/.bin/attw', [file, '--no-definitely-typed', ...attwOptions]);
}

vi.setConfig({ maxConcurrency: 3 });
beforeAll(
  () => Promise.all([shell(root, 'npm', ['run', 'pack', '--', release]), setUpManagers()]),
  900_000,
);
afterAll(() => rmSync(scratch, { recursive: true }));

describe.concurrent.each(MANAGERS)('with %s', (manager) => {
  it.each(packages)('installs $name alone, and runs its README', async (each) => {
    const folder = newProject();
    await add(manager, folder, [tarball(each.name)]);
    expect(await exportsIn(folder, `@keyq/${each.name}`)).toEqual(builtExports(each.name));
    const imported = [...firstExample(each.name).code.matchAll(/'@keyq\/([\w-]+)/g)];
    const others = imported.map(([, name]) => name).filter((name) => name !== each.name);
    if (others.length > 0) await add(manager, folder, others.map(tarball));
    linkPeers(folder, each.manifest);
    await expectExample(folder, each.name, 'import');
  });

  it('has packages work together', async () => {
    const folder = newProject();
    await add(manager, folder, ['conflating-queue', 'work-queue', 'workers'].map(tarball));
    const output = await runExample(program('two-packages.mts'), folder, 'import');
    expect(JSON.parse(output)).toEqual([{ key: 'a', value: 2 }, [1], true]);
  });

  it('installs keyq, with its main entry and the command', async () => {
    const folder = newProject();
    await add(manager, folder, [rootTarball]);
    await expectRootPackage(folder);
  });
});

describe.concurrent('with every tarball in one project', () => {
  const folder = newProject();
  const write = (file, text) => writeFileSync(join(folder, file), text);

  beforeAll(async () => {
    await add('npm', folder, [rootTarball, ...packages.map(({ name }) => tarball(name))]);
    linkPeers(folder, manifest);
  }, 600_000);

  it.each(packages)('runs the README of $name as CommonJS', async ({ name }) => {
    await expectExample(folder, name, 'require');
    await expectExample(folder, name, 'require', fromRoot);
  });

  it('gives require the ES module wherever it can load one', async () => {
    write('one-copy.cjs', program('one-copy.cjs'));
    const args = ['one-copy.cjs', 'keyq', 'keyq/uniqueue', '@keyq/uniqueue'];
    expect(await node(folder, ...args)).toBe('true\n'.repeat(3));
    expect(await shell(folder, managerPath('bun'), ['--no-install', ...args])).toBe(
      'true\n'.repeat(3),
    );
    expect(await node(folder, '--no-experimental-require-module', ...args)).toBe(
      'false\n'.repeat(3),
    );
  });

  it('has one ClosedError in all of keyq', async () => {
    const code = `const errors = ['keyq', 'keyq/async', 'keyq/sqlite'].map((name) => require(name).ClosedError);
      console.log(new Set(errors).size, errors[0].name);`;
    for (const flags of [[], ['--no-experimental-require-module']]) {
      expect(await node(folder, ...flags, '-e', code)).toBe('1 ClosedError\n');
    }
  });

  it('is required under Jest, with no transform', async () => {
    write('specifiers.json', JSON.stringify(specifiers));
    write('jest-suite.cjs', program('jest-suite.cjs'));
    const config = {
      testRegex: 'jest-suite\\.cjs$',
      transform: {},
      cacheDirectory: join(scratch, 'jest'),
      watchman: false,
    };
    const flags = ['--runInBand', '--json', `--config=${JSON.stringify(config)}`];
    const report = JSON.parse(await node(folder, require.resolve('jest/bin/jest'), ...flags));
    expect(report.numPassedTests).toBe(specifiers.length + 5);
  });

  /** Compiles some files, by name, in a folder of their own. */
  async function expectTypes(options, files) {
    const own = mkdtempSync(join(folder, 'types-'));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(own, file), text);
    expect(await typeErrors(own, { types: ['node'], ...options }, Object.keys(files))).toBe('');
  }

  const everyEntry = specifiers
    .map((name, i) => `export * as entry${i} from '${name}';\n`)
    .join('');
  const typed = program('typed.ts') + everyEntry;

  it.each([
    ['node10', 'commonjs'],
    ['bundler', 'esnext'],
  ])('has types under %s', (moduleResolution, module) =>
    expectTypes({ moduleResolution, module, esModuleInterop: true }, { 'typed.ts': typed }),
  );

  it('has one set of types under node16, for both kinds of module', () => {
    const both = `import * as imported from './imported.mjs';
      import * as required from './required.cjs';
      export const same: [typeof imported.prices, typeof imported.ids] = [required.prices, required.ids];`;
    return expectTypes(
      { module: 'node16' },
      { 'imported.mts': typed, 'required.cts': typed, 'both.mts': both },
    );
  });

  const bothWays = (name, code) => [
    [`${name}.mts`, code],
    [`${name}.root.mts`, fromRoot(code)],
  ];

  it('compiles the READMEs, and packages that are used together', () => {
    const examples = packages.flatMap(({ name }) => bothWays(name, firstExample(name).code));
    return expectTypes(
      {},
      { ...Object.fromEntries(examples), 'two.mts': program('two-packages.mts') },
    );
  });

  it("infers the queues' types, without Node's", () => {
    const source = (name) => readFileSync(join(root, `test/inferred-types/${name}.mts`), 'utf8');
    const files = Object.fromEntries(QUEUES.flatMap((name) => bothWays(name, source(name))));
    return expectTypes({ types: [] }, { ...files, 'main.mts': "export * from 'keyq';" });
  });

  it.each([
    ['UnboundedBuffer', 'unbounded-buffer'],
    ['ConflatingQueue', 'conflating-queue'],
    ['Replica', 'conflating-queue'],
    ['WorkQueue', 'work-queue'],
  ])('adds no more to a bundle for %s than its package does', (name, home) => {
    // Other short names and another order of modules compress a little differently.
    const limit = bundleSize(name, `@keyq/${home}`, root) * 1.02 + 20;
    expect(bundleSize(name, 'keyq', folder)).toBeLessThan(limit);
    expect(bundleSize(name, `@keyq/${home}`, folder)).toBeLessThan(limit);
  });
});

describe.concurrent('from git', () => {
  it('installs keyq, with every package as a subpath', async () => {
    const folder = newProject();
    await add('npm', folder, [`git+${pathToFileURL(root)}#${await head()}`]);
    await expectRootPackage(folder);
    linkPeers(folder, manifest);
    for (const { name } of packages) await expectExample(folder, name, 'import', fromRoot);

    // There the declarations are written without the types of Node or of any peer.
    const dist = join(folder, '../dist');
    cpSync(join(folder, 'node_modules/keyq/dist'), dist, { recursive: true });
    writeFileSync(join(dist, 'package.json'), '{ "type": "module" }');
    const entries = publicEntryPoints.map(({ name }) => ({
      name,
      types: join(dist, `${name}.d.ts`),
    }));
    expect(comparable(entries)).toEqual(comparable(publicEntryPoints));
  });

  it('runs npm start in a new clone, without installing the workspace', async () => {
    const clone = mkdtempSync(join(scratch, 'clone-'));
    await shell(clone, 'git', ['clone', '--quiet', '--no-checkout', root, '.']);
    await shell(clone, 'git', ['checkout', '--quiet', await head()]);
    const start = (args, input) => shell(clone, 'npm', ['--silent', 'start', '--', ...args], input);
    // Two at once, as in a pipeline.
    await Promise.all([expectCommand(start), expectCommand(start)]);
    expect(existsSync(join(clone, 'node_modules'))).toBe(false);
    expect(await shell(clone, 'git', ['status', '--porcelain'])).toBe('');
  });
});

describe.concurrent('publint and attw', () => {
  it.each(packages)('pass $name', ({ name }) => lint(tarball(name)));

  it('pass keyq', () =>
    lint(rootTarball, '--entrypoints', '.', ...publicEntryPoints.map(({ name }) => name)));

  it.each(['durable', 'workers'])(
    'pass %s for a registry, with ordinary dependencies',
    async (name) => {
      const file = join(scratch, `registry-${name}.tgz`);
      await shell(join(root, 'packages', name), managerPath('pnpm'), ['pack', '--out', file]);
      const packed = JSON.parse(await shell(root, 'tar', ['-xzOf', file, 'package/package.json']));
      expect(packed.dependencies['@keyq/work-queue']).toBe(`^${manifest.version}`);
      await lint(file);
    },
  );
});
