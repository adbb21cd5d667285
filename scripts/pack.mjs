// Writes the tarball of every published package, and of the root package, to a folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { published, root } from './packages.mjs';

const destination = resolve(process.argv[2] ?? join(root, 'release'));
const tarballs = () => readdirSync(destination).filter((file) => /^keyq-.*\.tgz$/.test(file));

mkdirSync(destination, { recursive: true });
for (const file of tarballs()) rmSync(join(destination, file));
for (const cwd of [...published.map(({ folder }) => folder), root]) {
  // pnpm, unlike npm, turns `workspace:` ranges into versions.
  execFileSync(
    process.execPath,
    [process.env.npm_execpath, 'pack', '--pack-destination', destination],
    { cwd },
  );
}
console.log(tarballs().join('\n'));
