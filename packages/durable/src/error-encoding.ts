import { TimeoutError } from '@keyq/async';
import { PermanentError } from '@keyq/work-queue';
import { toError } from '@keyq/work-queue/internal';
import { DecodeError, LeaseLostError } from './errors.ts';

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
