import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import type { PushResult, WaitOptions } from '@keyq/async';

/** Longer than any run, for the limits that must not be reached. */
export const HOUR = 3_600_000;

/** Every option of a wait, neither of which will end it. */
export const patient: WaitOptions = { signal: new AbortController().signal, timeout: HOUR };

export const CLOSED = { name: 'ClosedError', code: 'ERR_KEYQ_CLOSED' };
export const TIMED_OUT = { name: 'TimeoutError', code: 'ERR_KEYQ_TIMEOUT' };

/** Prints the name first, so the last line of the output says what failed or hung. */
export async function check(name: string, body: () => unknown): Promise<void> {
  console.log(name);
  await body();
}

/** Unlike `assert.equal`, it compares deeply, narrows nothing, and has the compiler check both. */
export function is<T>(actual: T, expected: NoInfer<T>): void {
  assert.deepEqual(actual, expected);
}

/** Compares only the given fields, since a later release may add others. */
export function has<T extends object>(actual: T | undefined, expected: NoInfer<Partial<T>>): void {
  assert.ok(actual);
  const names = Object.keys(expected) as (keyof T)[];
  assert.deepEqual(Object.fromEntries(names.map((name) => [name, actual[name]])), expected);
}

/** Compiles only if each type is assignable to the other. */
export function sameType<A, B>(_: [A, B] extends [B, A] ? true : false): void {}

export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await setImmediate();
}

export async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

export function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(signal.reason);
    else signal.addEventListener('abort', () => resolve(signal.reason));
  });
}

/** The counter in `stats` for a result. It stops compiling if `PushResult` gains or loses one. */
export function counterOf(result: PushResult): 'added' | 'conflated' | 'rejected' {
  switch (result) {
    case 'added':
      return 'added';
    case 'replaced':
    case 'merged':
    case 'duplicate':
      return 'conflated';
    case 'full':
    case 'closed':
      return 'rejected';
    default:
      return assert.fail(`Unknown result ${result satisfies never}`);
  }
}
