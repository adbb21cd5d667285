import { bindContext } from './async-context.ts';

/** So that one key cannot flood a log. */
const MAX_KEY_LENGTH = 200;

/** Calls a user's callback, whose failure must neither break its `owner` nor go unhandled. */
export function guard(owner: string, callback: () => unknown): void {
  (async () => callback())().catch((error: unknown) => {
    console.error(`keyq: a callback of ${owner} threw`, error);
  });
}

/** Gives a function that never throws, and calls `onError` in the async context of this call. */
export function reporter<A extends unknown[]>(
  owner: string,
  onError: (...args: A) => unknown,
): (...args: A) => void {
  return bindContext((...args: A) => guard(owner, () => onError(...args)));
}

/** A key as an error or a log shows it. */
export function describeKey(key: unknown): string {
  if (typeof key === 'string') return JSON.stringify(key.slice(0, MAX_KEY_LENGTH));
  if (typeof key !== 'object') return String(key);
  try {
    return JSON.stringify(key).slice(0, MAX_KEY_LENGTH);
  } catch {
    return '(an object)';
  }
}

/** A new error of the same class. A message that is only assigned would not show in the stack. */
export function withMessage(original: Error, message: string, cause: unknown): Error {
  const error = new Error(message, { cause });
  return Object.assign(Object.setPrototypeOf(error, Object.getPrototypeOf(original)), {
    ...original,
  });
}
