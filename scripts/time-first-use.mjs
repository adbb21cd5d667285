// Times a git install and a first `npm start` of each given commit, every one on empty caches:
//   node scripts/time-first-use.mjs 244ec2f HEAD
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './packages.mjs';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

/** Each prepares a folder, and gives the arguments of the npm command to time there. */
const USES = {
  'git install'(cwd, commit) {
    writeFileSync(join(cwd, 'package.json'), '{}');
    return ['install', `git+${pathToFileURL(root)}#${commit}`];
  },
  'first npm start'(cwd, commit) {
    git(cwd, 'clone', '--quiet', '--no-checkout', root, '.');
    git(cwd, 'checkout', '--quiet', commit);
    return ['start', '--', '--version'];
  },
};

function seconds(prepare, revision) {
  const scratch = mkdtempSync(join(tmpdir(), 'keyq-first-use-'));
  try {
    const cwd = join(scratch, 'app');
    mkdirSync(cwd);
    const args = prepare(cwd, git(root, 'rev-parse', revision));
    const env = {
      ...process.env,
      npm_config_cache: join(scratch, 'npm'),
      // pnpm's store and metadata.
      PNPM_HOME: join(scratch, 'pnpm'),
      XDG_CACHE_HOME: join(scratch, 'cache'),
    };
    const start = performance.now();
    execFileSync('npm', args, { cwd, env, stdio: 'pipe' });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

for (const [use, prepare] of Object.entries(USES)) {
  let first;
  for (const revision of process.argv.slice(2)) {
    const taken = seconds(prepare, revision);
    first ??= taken;
    console.log(`${use}, ${revision}: ${taken.toFixed(1)} s, ${(taken / first).toFixed(2)} ×`);
  }
}
