import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { bindContext } from './async-context.ts';

it("runs a function, and what it awaits, in the captured context and not its caller's", async () => {
  const request = new AsyncLocalStorage();
  const read = async (label) => [label, request.getStore(), await null, request.getStore()];
  const [inside, outside] = [request.run('a', () => bindContext(read)), bindContext(read)];
  const seen = await request.run('b', () => Promise.all([inside(1), outside(2), read(3)]));
  expect(seen).toEqual([
    [1, 'a', null, 'a'],
    [2, undefined, null, undefined],
    [3, 'b', null, 'b'],
  ]);
});

it('just calls the function in a runtime without async hooks', async () => {
  vi.resetModules();
  const { captureContext, runInContext } = await import('./async-context.ts');
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => lookUp.mockRestore());
  expect([captureContext(), runInContext(captureContext(), Math.max, 1, 2)]).toEqual([
    undefined,
    2,
  ]);
  expect(lookUp).toHaveBeenCalledTimes(1);
});
