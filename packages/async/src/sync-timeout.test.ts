import { expect, it } from 'vitest';
import { TimeoutError } from './errors.ts';
import { defineSyncDelay, explainSyncTimeout, syncDelayOf } from './sync-timeout.ts';

const delay = { reason: 'It is down', cause: new Error('down') };
const explain = (error, options) =>
  explainSyncTimeout(Promise.reject(error), options, 'the informer', () => delay).catch(
    (reason) => reason,
  );

it.each([undefined, {}, { signal: new AbortController().signal }])(
  'says what a wait that timed out was waiting for (options: %o)',
  async (options) => {
    expect(await explain(new TimeoutError(5), options)).toMatchObject({
      name: 'TimeoutError',
      message: 'Cannot sync the informer: Timed out after 5 ms. It is down',
      cause: delay.cause,
    });
  },
);

it("passes on any other error, and a timeout that is the signal's reason", async () => {
  const [other, reason] = [new Error('no'), new TimeoutError(5)];
  expect(await explain(other)).toBe(other);
  expect(await explain(reason, { signal: AbortSignal.abort(reason) })).toBe(reason);
});

it('asks a source why it is not synced, if it can say', () => {
  const source = {};
  expect(syncDelayOf(source)).toBeUndefined();
  defineSyncDelay(source, () => delay);
  expect(syncDelayOf(source)).toBe(delay);
});
