import { TimeoutError } from '@keyq/async';
import { isErrorInstance } from '@keyq/async/internal';
import { PermanentError } from '@keyq/work-queue';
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

const MAX_ERROR_PART = 16_384;

export function encodeError(reason: unknown): string {
  const { name, message, stack, code } = toError(reason) as Error & { code?: unknown };
  const cut = (part: unknown): string | undefined =>
    typeof part === 'string' ? part.slice(0, MAX_ERROR_PART) : undefined;
  return JSON.stringify({
    name: cut(name),
    message: cut(message),
    stack: cut(stack),
    code: Number.isFinite(code) ? code : cut(code),
  });
}

/** The errors of keyq that a failed entry may have come back as instances of their classes. */
const CLASSES: Record<string, { prototype: Error }> = {
  ERR_KEYQ_LEASE_LOST: LeaseLostError,
  ERR_KEYQ_DECODE: DecodeError,
  ERR_KEYQ_TIMEOUT: TimeoutError,
  ERR_KEYQ_PERMANENT: PermanentError,
};

/** Text that is not an encoded error becomes the message, so that it hides no other entry. */
export function decodeError(text: string): Error {
  let parts: Partial<Error> & { code?: string };
  try {
    parts = { ...JSON.parse(text) };
  } catch {
    parts = { message: text };
  }
  const { message, stack, ...rest } = parts;
  const error = Object.assign(new Error(message), { stack }, rest);
  const { code = '' } = rest;
  return Object.hasOwn(CLASSES, code)
    ? Object.setPrototypeOf(error, CLASSES[code]!.prototype)
    : error;
}
