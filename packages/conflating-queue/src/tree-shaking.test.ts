import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const common = { external: ['@keyq/*'], tsconfigRaw: {}, format: 'esm', write: false };
  return (await build({ stdin, bundle: true, ...common, ...options })).outputFiles[0].text;
}

it('leaves streams, frames and Broadcast out of a bundle of ConflatingQueue', async () => {
  // The published package is one file, so `sideEffects: false` cannot drop parts of it.
  const whole = await bundle(`export * from './index.ts'`);
  const part = await bundle(whole.replace(/export {[^}]*};\n$/, 'export { ConflatingQueue };'));
  const extras =
    /(?<=^var |^function )(Broadcast|Sub\w+|ChangeLog|Relay|conflate\b|\w+Stream|frames)/gm;
  expect([whole.match(extras).length, part.match(extras)]).toEqual([8, null]);
  expect(part).toContain('var ConflatingQueue');
});
