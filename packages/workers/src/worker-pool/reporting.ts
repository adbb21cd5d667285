/** Calls a user's callback, whose failure must neither break the pool nor go unhandled. */
export function guard(callback: () => unknown): void {
  (async () => callback())().catch((error: unknown) => {
    console.error('keyq: a callback of a pool threw', error);
  });
}

/** `subject` is what the handler was given, if the error is the handler's. Never throws. */
export type Report = (error: unknown, subject?: unknown) => void;

export function reporter(onError?: (error: unknown, subject: never) => unknown): Report {
  if (onError) return (error, subject) => guard(() => onError(error, subject as never));
  return (error, subject) => {
    console.error(`keyq: ${subject ? 'a handler' : 'a call to the queue'} failed`, error);
  };
}
