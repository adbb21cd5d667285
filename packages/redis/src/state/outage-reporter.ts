/** Reports an outage once, however many partitions it affects and however often they try. */
export class OutageReporter {
  /** The latest error of the outage, while it lasts. */
  lastError: Error | undefined;
  readonly #report: (error: unknown) => void;
  readonly #failing = new Set<number>();
  /** The kinds of error that this outage has reported: no answer, or the code of a refusal. */
  readonly #reported = new Set<string>();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  failed(partition: number, error: unknown): void {
    this.#failing.add(partition);
    this.lastError = error as Error;
    const { name, message } = this.lastError;
    const cause = name === 'UnavailableError' ? name : String(message).split(' ', 1)[0]!;
    if (this.#reported.has(cause)) return;
    this.#reported.add(cause);
    this.#report(error);
  }

  succeeded(partition: number): void {
    if (!this.#failing.delete(partition) || this.#failing.size > 0) return;
    this.#reported.clear();
    this.lastError = undefined;
  }
}
