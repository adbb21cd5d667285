import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes that one import adds to a program in a folder, minified and gzipped. */
export function bundleSize(name, specifier, folder) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${specifier}';`, resolveDir: folder },
    // Without the workspace's `paths`, the import resolves to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
