import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { transformSync } from 'esbuild';
import { onTestFinished, vi } from 'vitest';
import { readExamples } from '../examples.ts';

export const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 25 });

/** Runs the program in docs/controllers.md that imports a package, until the test ends. */
export function startRecipe(packageName, argument) {
  const { code } = readExamples('docs/controllers.md').find((each) =>
    each.code.includes(`from '${packageName}'`),
  );
  const cache = join(import.meta.dirname, '..', 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'recipe-'));
  const file = join(folder, 'recipe.mjs');
  writeFileSync(file, transformSync(code, { loader: 'ts', target: 'node20' }).code);
  // With no environment, a client can find no other server or proxy there.
  const child = spawn(process.execPath, [file, argument], { env: {} });
  const exited = once(child, 'close');
  const program = {
    /** Of its standard output. */
    lines: [],
    errors: '',
    /** Gives the exit code. */
    stop: () => child.kill('SIGTERM') && exited.then(([code]) => code),
  };
  createInterface(child.stdout).on('line', (line) => program.lines.push(line));
  child.stderr.on('data', (chunk) => (program.errors += chunk));
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') console.error(program.lines, program.errors.slice(-5000));
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  });
  return program;
}
