import { dirname } from 'node:path';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { expect, it } from 'vitest';
import { run } from '../examples.ts';

it('works on Bun, with a bun:sqlite database and with a path', async () => {
  const { stdout } = await run(
    'npx',
    [
      '--yes',
      '--package=bun@1.5.0',
      '--',
      'bun',
      '--no-install',
      'bun-program.mjs',
      dirname(temporaryFile()),
    ],
    { cwd: import.meta.dirname, env: { ...process.env, DO_NOT_TRACK: '1' }, timeout: 600_000 },
  );
  const tour = [false, false, 'added', 'merged', true, 3, true, false, true];
  expect(JSON.parse(stdout)).toEqual({
    database: tour,
    path: tour,
    rolledBack: true,
    afterLock: ['added', 3000],
    afterRemovedLog: 2,
  });
});
