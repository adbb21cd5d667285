// Prints what an import of each queue adds to a bundle, minified and gzipped, and fails past a limit.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from './packages.mjs';

const TARGET = 4000;

/** A queue that misses the target has a ceiling instead, so that it cannot grow unnoticed. */
const QUEUES = [
  ['UnboundedBuffer', 'unbounded-buffer', TARGET],
  ['PriorityBuffer', 'unbounded-buffer', TARGET],
  ['ScheduledQueue', 'scheduled-queue', 4700],
  ['ConflatingQueue', 'conflating-queue', 5100],
  ['UniQueue', 'uniqueue', 5150],
  ['WorkQueue', 'work-queue', 8450],
];

for (const [name, folder, limit] of QUEUES) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '@keyq/${folder}';`, resolveDir: root },
    // Without the workspace's `paths`, the import resolves to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const verdict = size <= TARGET ? 'meets the target' : `misses the ${TARGET} B target`;
  console.log(
    `${name.padEnd(16)} ${size} B, ${verdict}${size > limit ? `, OVER its limit of ${limit} B` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
