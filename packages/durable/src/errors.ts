import { isErrorInstance } from '@keyq/async/internal';
import { toError } from '@keyq/work-queue/internal';

/** The reason of a lease's `signal`, and the error of an entry whose last holder went silent. */
export class LeaseLostError extends Error {
  override readonly name = 'LeaseLostError';
  readonly code = 'ERR_KEYQ_LEASE_LOST';

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, LeaseLostError, 'LeaseLostError', 'ERR_KEYQ_LEASE_LOST');
  }
}

/** Stored data that this handle must not touch: not keyq's, too new, or laid out otherwise. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly code = 'ERR_KEYQ_FORMAT';

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, FormatError, 'FormatError', 'ERR_KEYQ_FORMAT');
  }
}

/** A stored value that the codec refused. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';
  readonly code = 'ERR_KEYQ_DECODE';

  constructor(cause: unknown) {
    super(`Cannot decode a stored value: ${toError(cause).message}`, { cause });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, DecodeError, 'DecodeError', 'ERR_KEYQ_DECODE');
  }
}
