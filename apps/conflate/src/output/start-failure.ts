import { accessSync, closeSync, constants, existsSync, openSync, readSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { statsOf } from '../input.ts';
import { reasonOf } from '../wording.ts';

const CRLF = 'its #! line ends in CRLF; save it with LF line endings';

/** The system reports a fault of a program's interpreter as if it were the program's own. */
export function whyNotStarted(file: string, error: unknown): string {
  const reason = reasonOf(error);
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EMFILE' || code === 'EAGAIN') return `${reason}; lower --jobs`;
  if (process.platform === 'win32' || (code !== 'ENOENT' && code !== 'EACCES')) return reason;
  const path = locate(file);
  if (path === undefined) {
    const isBare = !file.includes('/');
    if (isBare && statsOf(file)?.isFile()) {
      return `it is not on the PATH; for the file in this directory, write ./${file}`;
    }
    if (/\s/.test(file)) return `${reason} (there is no shell: give each argument by itself)`;
    if (statsOf(file, false)?.isSymbolicLink()) return 'it is a link to a file that does not exist';
    return isBare ? 'it is not on the PATH' : reason;
  }
  if (statsOf(path)?.isDirectory()) return 'it is a directory';
  if (!isExecutable(path)) return `it is not executable; try chmod +x ${path}`;
  const line = shebangOf(path);
  const interpreter = line && /[^ \t]+/.exec(line)?.[0];
  if (!interpreter) {
    if (code !== 'ENOENT') return reason;
    return 'it exists, but its loader does not; it may be built for another system';
  }
  if (interpreter.endsWith('\r')) return CRLF;
  const fault = existsSync(interpreter) ? 'cannot be run' : 'does not exist';
  return `its #! line names ${interpreter}, which ${fault}`;
}

/** With `#!/usr/bin/env`, such a script does start, and fails in `env`. */
export function lineEndingHint(file: string): string {
  const path = locate(file);
  return path !== undefined && shebangOf(path)?.endsWith('\r') ? ` (${CRLF})` : '';
}

function locate(file: string): string | undefined {
  if (file.includes('/')) return existsSync(file) ? file : undefined;
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, file));
  const files = paths.filter((path) => statsOf(path)?.isFile());
  return files.find(isExecutable) ?? files[0];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** What follows `#!` on the first line. */
function shebangOf(path: string): string | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const head = Buffer.alloc(512);
    return /^#!([^\n]*)/.exec(head.toString('utf8', 0, readSync(fd, head)))?.[1];
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
