import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const common = { external: ['@keyq/*'], tsconfigRaw: {}, format: 'esm', write: false };
  return (await build({ stdin, bundle: true, ...common, ...options })).outputFiles[0].text;
}

/** The published package has few files, so `sideEffects: false` cannot drop parts of it. */
async function onlyExport(name, options) {
  const whole = await bundle(`export * from './index.ts'`);
  return bundle(whole.replace(/export {[^}]*};\n$/, `export { ${name} };`), options);
}

const declarations = (code) => code.match(/(?<=^var |^function\*? )\w+/gm).sort();

it('leaves everything else out of a bundle of ConflatingQueue', async () => {
  const own = await bundle(`export * from './conflating-queue.ts'`);
  const part = declarations(await onlyExport('ConflatingQueue'));
  expect(part).toContain('ConflatingQueue');
  expect(part.map((name) => name.replace(/\d+$/, ''))).toEqual(declarations(own));
});

it('adds at most 1.5 kB, gzipped, for Replica and all that it imports', async () => {
  const alias = Object.fromEntries(
    ['async/internal', 'async', 'keyed-index'].map((name) => {
      const [folder, entry = 'index'] = name.split('/');
      return [`@keyq/${name}`, `${import.meta.dirname}/../../${folder}/src/${entry}.ts`];
    }),
  );
  const code = await onlyExport('Replica', { alias, external: [], minify: true });
  expect(code).toContain('isSynced');
  expect(code).not.toContain('import');
  expect(gzipSync(code).length).toBeLessThanOrEqual(1500);
});
