import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The path of the first of these programs that is on the PATH. If none is, says what is skipped and
 * how to install it (by default from Debian), or throws where `KEYQ_NO_SKIPS` is set, as in CI.
 */
export function findProgram(
  names: [string, ...string[]],
  neededFor: string,
  install = `apt-get install ${names[0]}`,
): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((at) => join(at, name))).find(isExecutable);
  if (found) return found;
  const problem = `${names[0]} is not on the PATH. Install it: ${install}`;
  if (process.env.KEYQ_NO_SKIPS) throw new Error(`Cannot run ${neededFor}: ${problem}`);
  process.stderr.write(`Skipped ${neededFor}: ${problem}\n`);
  return undefined;
}
