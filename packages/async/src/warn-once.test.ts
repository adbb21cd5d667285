import { randomUUID } from 'node:crypto';
import { afterEach, expect, it, vi } from 'vitest';
import { warnOnce } from './warn-once.ts';

afterEach(() => vi.restoreAllMocks());

it('emits one process warning for each code', () => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const [a, b] = [randomUUID(), randomUUID()];
  for (const code of [a, b, a]) warnOnce(code, 'why');
  expect(emit.mock.calls).toEqual([a, b].map((code) => ['why', { type: 'KeyqWarning', code }]));
});

it('warns on the console where there is no process', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const code = randomUUID();
  vi.stubGlobal('process', undefined);
  warnOnce(code, 'why');
  vi.unstubAllGlobals();
  expect(warn.mock.calls).toEqual([[`[${code}] KeyqWarning: why`]]);
});
