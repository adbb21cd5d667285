import { isErrorInstance } from '@keyq/async/internal';

/** A later publisher has taken over this one's source, so this one has stopped. */
export class ReplacedError extends Error {
  override readonly name = 'ReplacedError';
  readonly code = 'ERR_KEYQ_REPLACED';

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, ReplacedError, 'ReplacedError', 'ERR_KEYQ_REPLACED');
  }
}
