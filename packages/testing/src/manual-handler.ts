import { settle } from './promises.ts';

export interface Call<T> {
  readonly input: T;
  /** Ends the call, and resolves once whoever made it has reacted. */
  finish(result?: unknown): Promise<void>;
  fail(error: unknown): Promise<void>;
}

/** A handler whose calls end when the test says so. */
export function manualHandler<T>(): { calls: Call<T>[]; handler(input: T): Promise<unknown> } {
  const calls: Call<T>[] = [];
  const thenSettle = (end: (outcome: unknown) => void) => (outcome: unknown) => {
    end(outcome);
    return settle();
  };
  return {
    calls,
    handler: (input) =>
      new Promise((resolve, reject) => {
        calls.push({ input, finish: thenSettle(resolve), fail: thenSettle(reject) });
      }),
  };
}
