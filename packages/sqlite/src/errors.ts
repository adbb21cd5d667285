import { isErrorInstance } from '@keyq/async/internal';

const RESULT_CODES = { BUSY: 5, NOTADB: 26 };

/** Is this an error from SQLite with that primary result code? Each driver reports it its own way. */
export function hasCode(error: unknown, name: keyof typeof RESULT_CODES): boolean {
  const { code, errcode } = Object(error) as { code?: unknown; errcode?: number };
  return String(code).startsWith(`SQLITE_${name}`) || (errcode ?? 0) % 256 === RESULT_CODES[name];
}

/** For a hindrance that may pass, and is waited out like another connection's lock. */
export function busyError(message: string): Error {
  return Object.assign(new Error(message), { code: 'SQLITE_BUSY' });
}

/** The database's file, log or lock was taken from under the queue, so a change may not be stored. */
export class FileLostError extends Error {
  override readonly name = 'FileLostError';
  readonly code = 'ERR_KEYQ_SQLITE_FILE_LOST';

  static override [Symbol.hasInstance](value: unknown): boolean {
    const code = 'ERR_KEYQ_SQLITE_FILE_LOST';
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, FileLostError, 'FileLostError', code);
  }
}
