/** What `lease.fail` was given, as an `Error`. Anything else becomes the `cause` of a new one. */
export function toError(reason: unknown): Error {
  if (reason instanceof Error) return reason;
  if (reason === undefined) return new Error('The job failed');
  if (Object(reason) !== reason) return new Error(String(reason), { cause: reason });
  // An error from another realm, such as a `vm` context, is no instance of ours.
  const { name, message, stack, code } = reason as Record<string, unknown>;
  const error = new Error(typeof message === 'string' ? message : 'The job failed', {
    cause: reason,
  });
  if (typeof name === 'string') error.name = name;
  if (typeof stack === 'string') error.stack = stack;
  return code === undefined ? error : Object.assign(error, { code });
}
