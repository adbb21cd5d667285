import { isErrorInstance } from '@keyq/async/internal';

const PERMANENT = 'ERR_KEYQ_PERMANENT';

/** A failure that no retry can mend. Thrown by a handler, it moves the entry straight to `failed()`. */
export class PermanentError extends Error {
  override readonly name: string = 'PermanentError';
  readonly code = 'ERR_KEYQ_PERMANENT';

  constructor(message = 'The job failed for good', options?: { cause?: unknown }) {
    super(message, options);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, PermanentError, 'PermanentError', PERMANENT);
  }
}

/** The reason with which `cancel` aborts the signal of a run. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';
  readonly code = 'ERR_KEYQ_CANCELLED';

  constructor() {
    super('The run was cancelled');
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, CancelledError, 'CancelledError', 'ERR_KEYQ_CANCELLED');
  }
}

/** By its code, since the handler may use another copy of the package. */
export function isPermanent(reason: unknown): boolean {
  return (reason as { code?: unknown } | undefined)?.code === PERMANENT;
}
