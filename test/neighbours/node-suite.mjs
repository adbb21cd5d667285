import { describe, it, mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { loadKeyq } from './entry-points.mjs';
import { fakeTimerTests } from './fake-timer-tests.mjs';

const keyq = await loadKeyq((file) => import(pathToFileURL(file)));
const places = JSON.parse(process.env.KEYQ_PLACES);

for (const options of [undefined, { apis: ['setTimeout'] }]) {
  describe(`faking ${options?.apis ?? 'all'}`, () => {
    const timers = {
      install: () => mock.timers.enable(options),
      advance: (ms) => mock.timers.tick(ms),
      remove: () => mock.timers.reset(),
    };
    for (const [name, body] of fakeTimerTests(keyq, timers, places)) it(name, body);
  });
}

it('ends a wait begun under fake timers, though nothing else keeps the process alive', async () => {
  mock.timers.enable();
  const wait = new keyq.UnboundedBuffer().take({ timeout: 30 }).catch(() => {});
  mock.timers.reset();
  await wait;
});

it('lets the process end, though a long wait was left under fake timers', (t) => {
  t.mock.timers.enable();
  new keyq.UnboundedBuffer().take({ timeout: 1e9 });
});
