/** How a queue ended, if by `fail`. */
export interface Failure {
  readonly error: unknown;
}

/** Registered, so that another copy of keyq reads it, and a symbol, so that no subclass has it. */
const FAILURE = /* @__PURE__ */ Symbol.for('keyq.failure');

/** What the queue failed with, from the moment of `fail`, even while items remain. */
export function failureOf(queue: object): Failure | undefined {
  return (queue as { [FAILURE]?: Failure })[FAILURE];
}

/** Records what `fail` was given. */
export function setFailure(queue: object, error: unknown = new Error('The queue failed')): void {
  Object.defineProperty(queue, FAILURE, { value: { error } });
}

/** To call where a consumer finds the queue closed and empty. */
export function throwIfFailed(queue: object): void {
  const failure = failureOf(queue);
  if (failure) throw failure.error;
}
