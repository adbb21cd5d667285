// A user's machine: empty folders outside the checkout, and the package managers.
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readManifest, root } from '../../scripts/packages.mjs';
import { run } from '../examples.ts';

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'keyq-install-')));
const tools = join(scratch, 'tools');

// A user's shell has none of the variables that the running npm and pnpm have set.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(p?npm_(?!config_(registry|nodedir))|NODE_PATH|CI$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  // It would otherwise keep every run's tarballs.
  BUN_INSTALL_CACHE_DIR: join(scratch, 'bun'),
};

/** Runs a program in a folder, and gives its output. A failure tells all that it printed. */
export async function shell(cwd, program, args, input = '') {
  const running = run(program, args, { cwd, env });
  running.child.stdin.on('error', () => {}).end(input);
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

export function newProject() {
  const folder = join(mkdtempSync(join(scratch, 'user-')), 'app');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

export const managerPath = (name) =>
  name === 'npm' ? name : join(tools, 'node_modules/.bin', name);

export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];

/** Fetches the package managers, and has each use npm's registry. */
export async function setUpManagers() {
  mkdirSync(tools);
  writeFileSync(join(tools, 'package.json'), '{}');
  await add('npm', tools, [readManifest(root).packageManager, 'yarn@1.22.22', 'bun@1.5.0']);
  const registry = (await shell(tools, 'npm', ['config', 'get', 'registry'])).trim();
  Object.assign(env, { npm_config_registry: registry, YARN_REGISTRY: registry });
}

export function add(manager, folder, specs) {
  const flags = {
    npm: ['--no-audit', '--no-fund', '--prefer-offline'],
    // Two runs of yarn cannot share a cache.
    yarn: ['--cache-folder', join(folder, '../yarn-cache')],
  };
  return shell(folder, managerPath(manager), ['add', ...(flags[manager] ?? []), ...specs]);
}

/** Optional peers are linked from the workspace, because better-sqlite3 takes minutes to compile. */
export function linkPeers(folder, { peerDependencies = {} }) {
  for (const peer of Object.keys(peerDependencies)) {
    const link = join(folder, '../node_modules', peer);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, 'test/node_modules', peer)), link, 'junction');
  }
}
