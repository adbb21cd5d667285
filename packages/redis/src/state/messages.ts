import { describeKey, withMessage } from '@keyq/async/internal';
import { toError } from '@keyq/work-queue/internal';

/** The error, as one of this action on this key. */
export function nameKey(error: unknown, action: string, key: unknown): Error {
  const original = toError(error);
  const reason = original.message.replace(/^Cannot (store|encode|decode) a [\w ]+: /, '');
  return withMessage(
    original,
    `Cannot ${action} key ${describeKey(key)}: ${reason}`,
    original.cause ?? original,
  );
}
