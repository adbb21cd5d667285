import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { expect, it, onTestFinished } from 'vitest';

const cli = join(import.meta.dirname, '../dist/cli.js');
/** Nothing connects to it: each command is refused first. */
const URL = 'redis://127.0.0.1:1';

const run = (flags) =>
  new Promise((resolve) => {
    execFile(process.execPath, [cli, ...flags], { timeout: 60_000 }, (error, _, stderr) =>
      resolve([error?.code, stderr]),
    );
  });

it.each([
  [['--publish', URL, '--follow', URL], '--follow cannot be used with --publish'],
  [['--publish', URL, '--port', '0'], '--port cannot be used with --publish'],
  [['--follow', URL, '--rate', '5'], '--rate cannot be used with --follow'],
  [
    ['--follow', 'http://:secret@127.0.0.1:1'],
    '--follow must be a redis:// or rediss:// URL with a host',
  ],
  [['--name', 'desk'], '--name needs --publish or --follow'],
])('refuses %j', async (flags, message) => {
  expect(await run(flags)).toEqual([1, `board: ${message}\n`]);
});

it.skipIf(!hasRedis("the price board's gateway"))('exits if its port is taken', async () => {
  const redis = await startRedis();
  const taken = createServer();
  await once(taken.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => taken.close() && redis.stop());
  expect(await run(['--follow', redis.url, '--port', taken.address().port])).toEqual([
    1,
    expect.stringContaining('Choose another with --port'),
  ]);
});
