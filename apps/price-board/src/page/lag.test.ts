import { expect, it } from 'vitest';
import { LagGauge } from './lag.ts';

it('shows a FIFO falling behind by the difference of the rates, and catching up', () => {
  const gauge = new LagGauge();
  // 400 updates a second over 50 keys, to a client that takes 100.
  const readings = Array.from({ length: 9 }, (_, s) =>
    gauge.read({ time: s * 1000, pushed: 400 * s, added: s && 100 * s + 50, taken: 100 * s }, 100),
  );
  expect(readings.at(-1)).toMatchObject({
    feedRate: 400,
    keyq: { backlog: 50, staleness: 500 },
    fifo: { backlog: 2400, staleness: 6000 },
  });
  const { fifo, keyq } = gauge.read({ time: 9000, pushed: 3200, added: 850, taken: 850 }, 5000);
  expect([fifo, keyq]).toEqual(Array(2).fill({ backlog: 0, staleness: 0 }));
});
