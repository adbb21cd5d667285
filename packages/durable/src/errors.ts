import { TimeoutError } from '@keyq/async';
import { toError } from '@keyq/work-queue/internal';

/** The reason of a lease's `signal`, and the error of an entry whose last holder went silent. */
export class LeaseLostError extends Error {
  override readonly name = 'LeaseLostError';
  readonly code = 'ERR_KEYQ_LEASE_LOST';
}

/** Stored data that this handle must not touch: not keyq's, too new, or laid out otherwise. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly code = 'ERR_KEYQ_FORMAT';
}

/** A stored value that the codec refused. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';
  readonly code = 'ERR_KEYQ_DECODE';

  constructor(cause: unknown) {
    super(`Cannot decode a stored value: ${toError(cause).message}`, { cause });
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

/** The errors that keyq itself may give a failed entry come back as instances of their classes. */
export function decodeError(text: string): Error {
  const { message, stack, ...nextPollIn } = JSON.parse(text) as Partial<Error> & { code?: unknown };
  const error = Object.assign(new Error(message), { stack }, nextPollIn);
  if (nextPollIn.code === 'ERR_KEYQ_LEASE_LOST')
    Object.setPrototypeOf(error, LeaseLostError.prototype);
  if (nextPollIn.code === 'ERR_KEYQ_DECODE') Object.setPrototypeOf(error, DecodeError.prototype);
  if (nextPollIn.code === 'ERR_KEYQ_TIMEOUT') Object.setPrototypeOf(error, TimeoutError.prototype);
  return error;
}
