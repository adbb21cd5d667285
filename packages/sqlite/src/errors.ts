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
