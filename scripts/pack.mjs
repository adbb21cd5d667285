// Writes a tarball of every public package, and of the root package, to a folder. Each installs
// alone. They are not for a registry: `release:publish` packs with ordinary dependencies.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isPublic, published, root } from './packages.mjs';
import { writeStandalone } from './standalone.mjs';

const destination = resolve(process.argv[2] ?? join(root, 'release'));
const tarballs = () => readdirSync(destination).filter((file) => /^keyq-.*\.tgz$/.test(file));

function npmPack(cwd, folders) {
  const env = { ...process.env, npm_config_pack_destination: destination };
  execSync(`npm pack --loglevel=error ${folders.join(' ')}`, { cwd, env });
}

mkdirSync(destination, { recursive: true });
for (const file of tarballs()) rmSync(join(destination, file));

const staging = mkdtempSync(join(tmpdir(), 'keyq-pack-'));
try {
  const packages = published.filter(isPublic);
  for (const each of packages) writeStandalone(each, join(staging, each.name));
  npmPack(
    staging,
    packages.map(({ name }) => `./${name}`),
  );
} finally {
  rmSync(staging, { recursive: true });
}
npmPack(root, ['.']);
console.log(tarballs().join('\n'));
