import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { run } from '../examples.ts';

async function runBundle({ format, driver, installed = true }) {
  const outfile = temporaryFile(format === 'cjs' ? 'app.cjs' : 'app.mjs');
  const cwd = dirname(outfile);
  const contents = `
    import { SqliteWorkQueue } from '@keyq/sqlite';
    ${driver === 'Database' ? "import Database from 'better-sqlite3';" : ''}
    const queue = new SqliteWorkQueue({ path: 'jobs.db', name: 'q', driver: ${driver} });
    queue.push('a', 1).then(async (result) => {
      await queue.backup('copy.db');
      await queue.close();
      console.log(result);
    });`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'node',
    external: ['better-sqlite3'],
    logLevel: 'error',
    tsconfigRaw: {},
    format,
    outfile,
  });
  if (installed) {
    const driverFolder = realpathSync(join(import.meta.dirname, '../node_modules/better-sqlite3'));
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(driverFolder, join(cwd, 'node_modules/better-sqlite3'), 'junction');
  }
  const env = { ...process.env, NODE_PATH: undefined };
  return (await run(process.execPath, [outfile], { cwd, env })).stdout;
}

it.each([
  ['cjs', 'undefined'],
  ['cjs', "'better-sqlite3'"],
  ['cjs', 'Database'],
  ['esm', "'better-sqlite3'"],
])('a %s bundle works with driver: %s', async (format, driver) => {
  expect(await runBundle({ format, driver })).toBe('added\n');
});

it('a bundle without better-sqlite3 is told what to do', async () => {
  const options = { format: 'cjs', driver: "'better-sqlite3'", installed: false };
  await expect(runBundle(options)).rejects.toThrow(/was not found. Run npm install .* as driver/);
});
