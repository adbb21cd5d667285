import { isErrorInstance } from '@keyq/async/internal';
import { toError } from '@keyq/work-queue/internal';
import { TOO_FEW_REPLICAS } from './errors.ts';

/** Redis gave no answer in time, or only that it cannot serve now. `cause` has the last error. */
export class UnavailableError extends Error {
  override readonly name = 'UnavailableError';
  readonly code = 'ERR_KEYQ_UNAVAILABLE';

  constructor(cause: unknown) {
    const { name, message, code } = toError(cause) as Error & { code?: string };
    const hasAnswered = name === 'ReplyError' || code === TOO_FEW_REPLICAS;
    super(`Cannot ${hasAnswered ? 'use' : 'reach'} Redis: ${message || code}`, { cause });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    const code = 'ERR_KEYQ_UNAVAILABLE';
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, UnavailableError, 'UnavailableError', code);
  }
}
