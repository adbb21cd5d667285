import { expect, it } from 'vitest';
import { run } from '../examples.ts';
import { EXPECTED, TOUR } from './expected.ts';

// These npm packages ship the binaries. They are large, so only this test fetches them.
it.each([
  ['node', '24.21.0', []],
  ['bun', '1.5.0', ['--no-install']],
  ['deno', '2.9.6', ['run', '--no-config', '--no-lock', '--node-modules-dir=manual']],
])('runs the built packages on %s %s', async (name, version, flags) => {
  const options = {
    cwd: import.meta.dirname,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    timeout: 600_000,
  };
  const start = async (...args) =>
    (await run('npx', ['--yes', `--package=${name}@${version}`, '--', name, ...args], options))
      .stdout;
  expect(await start('--version')).toContain(version);
  expect(JSON.parse(await start(...flags, TOUR))).toEqual(EXPECTED);
});
