interface Process {
  getBuiltinModule?(name: string): unknown;
  emitWarning?(message: string, options: { type: string; code: string }): void;
}

/** Node's `process`, in the runtimes that have one. */
export const hostProcess = (): Process | undefined => (globalThis as { process?: Process }).process;
