import { afterEach, expect, it, vi } from 'vitest';
import { warnOnce } from './warn-once.ts';

afterEach(() => vi.restoreAllMocks());

it('emits one process warning for each code', () => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (const code of ['A', 'B', 'A']) warnOnce(code, 'why');
  expect(emit.mock.calls).toEqual(['A', 'B'].map((code) => ['why', { type: 'KeyqWarning', code }]));
});

it('warns on the console where there is no process', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubGlobal('process', undefined);
  warnOnce('C', 'why');
  vi.unstubAllGlobals();
  expect(warn.mock.calls).toEqual([['[C] KeyqWarning: why']]);
});
