import { hostProcess } from './host.ts';

/** The values of every `AsyncLocalStorage` at one moment. It keeps them from being collected. */
export interface AsyncContext {
  runInAsyncScope<A extends unknown[], R>(run: (...args: A) => R, self: unknown, ...args: A): R;
}

type Resource = new (type: string, options: typeof OPTIONS) => AsyncContext;

/** Without this, Node watches for each resource to be collected while any destroy hook is on. */
const OPTIONS = { requireManualDestroy: true };

/** `undefined` until first needed, and `null` where the runtime has none. */
let AsyncResource: Resource | null | undefined;

/** The caller's async context, or `undefined` in a runtime that has no such thing. */
export function captureContext(): AsyncContext | undefined {
  if (AsyncResource === undefined) {
    const hooks = hostProcess()?.getBuiltinModule?.('node:async_hooks');
    AsyncResource = (hooks as { AsyncResource?: Resource } | undefined)?.AsyncResource ?? null;
  }
  return AsyncResource ? new AsyncResource('keyq', OPTIONS) : undefined;
}

/** Calls `run` now, in a captured context. The timers and promises that it makes inherit that. */
export function runInContext<A extends unknown[], R>(
  context: AsyncContext | undefined,
  run: (...args: A) => R,
  ...args: A
): R {
  return context ? context.runInAsyncScope(run, undefined, ...args) : run(...args);
}

/** A function that runs `run` in the context of this call, whoever calls it. */
export function bindContext<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R {
  const context = captureContext();
  return (...args) => runInContext(context, run, ...args);
}
