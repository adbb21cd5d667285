import { hostProcess } from './host.ts';

const warned = /* @__PURE__ */ new Set<string>();

/** Warns the first time that it is given this code: as a process warning, or else on the console. */
export function warnOnce(code: string, message: string): void {
  if (warned.has(code)) return;
  warned.add(code);
  const process = hostProcess();
  if (process?.emitWarning) process.emitWarning(message, { type: 'KeyqWarning', code });
  else console.warn(`[${code}] KeyqWarning: ${message}`);
}
