/**
 * The body of an error class's `Symbol.hasInstance`, which makes `instanceof` hold for the same
 * class in another copy of keyq. `target` is the right side of `instanceof`: a subclass of `base`
 * inherits the method, and gets the ordinary test.
 */
export function isErrorInstance(
  value: unknown,
  target: object,
  base: object,
  name: string,
  code: string,
): boolean {
  const ordinary = Function[Symbol.hasInstance];
  if (ordinary.call(target, value)) return true;
  const error = value as (Error & { code?: unknown }) | null | undefined;
  if (target !== base || error?.code !== code || !('stack' in error)) return false;
  // A renamed subclass is known by this method. An error that only borrowed the code has neither.
  return error.name === name || error.constructor[Symbol.hasInstance] !== ordinary;
}

/** A wait that cannot succeed, because what it waits on is closed. */
export class ClosedError extends Error {
  override readonly name = 'ClosedError';
  readonly code = 'ERR_KEYQ_CLOSED';

  constructor(message = 'The queue is closed') {
    super(message);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, ClosedError, 'ClosedError', 'ERR_KEYQ_CLOSED');
  }
}

/** A wait that reached its timeout. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = 'ERR_KEYQ_TIMEOUT';

  constructor(timeout: number) {
    super(`Timed out after ${timeout} ms`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isErrorInstance(value, this, TimeoutError, 'TimeoutError', 'ERR_KEYQ_TIMEOUT');
  }
}
