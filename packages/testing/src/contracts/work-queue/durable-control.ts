import { expect, it, onTestFinished, vi } from 'vitest';
import { type Prepare, whenAborted } from './durable-harness.ts';
import { AGES, concat } from './harness.ts';

const EMPTY = { waiting: 0, delayed: 0, active: 0, failed: 0 };

/** Run control where one handle holds the lease, and another acts on its key. */
export function sharedControlContract(prepare: Prepare): void {
  it("aborts another handle's run at its next renewal, and holds the key until it ends", async () => {
    const open = prepare({ leaseTimeout: AGES });
    const [worker, operator] = [open(), open()];
    await operator.push('a', 1);
    const lease = await worker.take();
    expect(await operator.cancel('a')).toBe(true);
    await whenAborted(lease.signal);
    expect([lease.signal.reason.name, lease.isCancelled]).toEqual(['CancelledError', true]);
    await operator.push('a', 2);
    await expect(operator.take({ timeout: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
    await lease.fail('stopped');
    expect(await operator.take()).toMatchObject({ value: 2, attempt: 1 });
  });

  it.each(['fail', 'repeat', 'release'] as const)(
    'lets no %s bring back a run that was cancelled before its holder heard',
    async (ending) => {
      const open = prepare();
      const [worker, operator] = [open(), open()];
      await operator.push('a', 1);
      const lease = await worker.take();
      await operator.cancel('a');
      await lease[ending]();
      expect(await operator.counts()).toEqual(EMPTY);
    },
  );

  it('does not bring back a cancelled run whose holder closes', async () => {
    const open = prepare();
    const [worker, operator] = [open(), open()];
    await operator.push('a', 1);
    await worker.take();
    await operator.cancel('a');
    await worker.close();
    expect(await operator.counts()).toEqual(EMPTY);
  });

  it("ends a wait for all that is due when another handle's run repeats", async () => {
    const open = prepare({ leaseTimeout: AGES });
    const [worker, operator] = [open(), open()];
    await operator.push('a', 1);
    const lease = await worker.take();
    const idle = operator.idle({ delayed: false });
    await operator.counts();
    await lease.repeat({ delay: AGES });
    await idle;
    expect(await operator.counts()).toEqual({ ...EMPTY, delayed: 1 });
  });

  it('warns when a handle without merge overwrites a merged value, and still works', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const open = prepare();
    const [merging, plain] = [open({ merge: concat }), open()];
    await merging.push('a', 'x');
    await plain.push('b', 'y');
    expect(warn).not.toHaveBeenCalled();
    expect(await plain.push('a', 'z')).toBe('replaced');
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/without merge/),
      expect.objectContaining({ code: 'KEYQ_MERGE_MISSING' }),
    );
    expect((await plain.take()).value).toBe('z');
  });
}
