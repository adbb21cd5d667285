import { type AsyncContext, captureContext, runInContext } from '@keyq/async/internal';
import { CancelledError } from './errors.ts';

/** The signal of one run. Made only when it is read or cancelled, since it costs more than a job. */
export class Cancellation {
  isCancelled = false;
  readonly #controller = new AbortController();
  /** Where the signal was first read. Its listeners run there, and not in the canceller's context. */
  #context: AsyncContext | undefined;

  get signal(): AbortSignal {
    this.#context ??= captureContext();
    return this.#controller.signal;
  }

  cancel(): void {
    this.isCancelled = true;
    runInContext(this.#context, () => this.#controller.abort(new CancelledError()));
  }
}
