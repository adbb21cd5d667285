// Builds the `conflate` command for `npm start`, straight from source. It fetches only rolldown and
// the command's own libraries, into .cache/, and so needs no installed workspace.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { command, readManifest, root, thirdParty } from './packages.mjs';
import { commandBundle } from './root-package/bundle.mjs';

const cache = join(root, '.cache');

/** Makes a thing aside and then moves it, since a pipeline may run two `npm start` at once. */
async function makeAside(make) {
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'new-'));
  try {
    await make(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Gives a `node_modules` folder that has these packages. */
async function install(dependencies) {
  const manifest = JSON.stringify({ private: true, dependencies });
  const folder = join(cache, createHash('sha256').update(manifest).digest('hex').slice(0, 16));
  if (!existsSync(folder)) {
    await makeAside((cwd) => {
      writeFileSync(join(cwd, 'package.json'), manifest);
      // The command's input and output are not npm's.
      execSync('npm install --ignore-scripts --no-audit --no-fund', {
        cwd,
        stdio: ['ignore', 2, 2],
      });
      try {
        renameSync(cwd, folder);
      } catch (error) {
        if (!existsSync(folder)) throw error;
      }
    });
  }
  return join(folder, 'node_modules');
}

const modules = await install({
  rolldown: readManifest(root).devDependencies.rolldown,
  ...thirdParty(readManifest(command.folder).dependencies),
});
const { build } = await import(pathToFileURL(createRequire(modules).resolve('rolldown')));

await makeAside(async (scratch) => {
  const file = join(scratch, 'cli.js');
  await build({
    ...commandBundle,
    resolve: { modules: [modules, 'node_modules'] },
    output: { file, codeSplitting: false },
  });
  mkdirSync(join(command.folder, 'dist'), { recursive: true });
  renameSync(file, join(command.folder, 'dist/cli.js'));
});
