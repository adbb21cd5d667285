import { bindContext } from '@keyq/async/internal';
import { guard } from '@keyq/workers/internal';

/** Passes errors to `onError`, in the async context of this call, or else logs them. Never throws. */
export function reporter(
  what: string,
  onError: ((error: unknown) => unknown) | undefined,
): (error: unknown) => void {
  if (!onError) return (error) => console.error(`keyq: ${what}`, error);
  return bindContext((error) => guard(() => onError(error)));
}
