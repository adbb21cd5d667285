import { inspect } from 'node:util';
import { toError } from '@keyq/work-queue/internal';

/** So that one key cannot flood a log. */
const MAX_KEY_SHOWN = 200;

/** A new error of the same class. A message that is only assigned would not show in the stack. */
export function withMessage(original: Error, message: string, cause: unknown): Error {
  const error = new Error(message, { cause });
  return Object.assign(Object.setPrototypeOf(error, Object.getPrototypeOf(original)), {
    ...original,
  });
}

/** The error, as one of this action on this key. */
export function nameKey(error: unknown, action: string, key: unknown): Error {
  const shown =
    typeof key === 'string'
      ? JSON.stringify(key.slice(0, MAX_KEY_SHOWN))
      : inspect(key, { depth: 0 });
  const original = toError(error);
  const reason = original.message.replace(/^Cannot (store|encode|decode) a [\w ]+: /, '');
  return withMessage(
    original,
    `Cannot ${action} key ${shown}: ${reason}`,
    original.cause ?? original,
  );
}
