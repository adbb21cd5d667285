/** A wait that cannot succeed, because what it waits on is closed. */
export class ClosedError extends Error {
  override readonly name = 'ClosedError';
  readonly code = 'ERR_KEYQ_CLOSED';

  constructor(message = 'The queue is closed') {
    super(message);
  }
}

/** A wait that reached its timeout. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = 'ERR_KEYQ_TIMEOUT';

  constructor(timeout: number) {
    super(`Timed out after ${timeout} ms`);
  }
}
