import { loadKeyq } from './entry-points.mjs';
import { fakeTimerTests } from './fake-timer-tests.mjs';

const { jest } = import.meta;
const keyq = await loadKeyq((file) => import(file));
const timers = {
  install: () => jest.useFakeTimers(),
  advance: (ms) => jest.advanceTimersByTime(ms),
  remove: () => jest.useRealTimers(),
};
for (const [name, body] of fakeTimerTests(keyq, timers, JSON.parse(process.env.KEYQ_PLACES))) {
  test(name, body, 100_000);
}

test('a wait left under fake timers does not keep Jest from ending', () => {
  jest.useFakeTimers();
  new keyq.UnboundedBuffer().take({ timeout: 1e9 });
  expect(jest.getTimerCount()).toBe(1);
});
