import type { Lag, Reading } from './lag.ts';

/** The milliseconds that a chart spans. */
export const SPAN = 30_000;

/** A round number that is at least `value`, and whose half is round too. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 3, 4, 6, 8, 10].find((step) => step * power >= value)! * power;
}

/** Draws one measure of both queues into a figure of index.html, whose view box is 100 by 100. */
export function drawChart(
  figure: HTMLElement,
  readings: Reading[],
  measure: keyof Lag,
  format: (value: number) => string,
): void {
  const latest = readings.at(-1)!;
  const values = readings.flatMap(({ keyq, fifo }) => [keyq[measure], fifo[measure]]);
  const top = roundUp(Math.max(1000, ...values));
  const start = Math.max(readings[0]!.time, latest.time - SPAN);
  const x = (time: number): number => ((time - start) / SPAN) * 100;
  figure.querySelector('.top')!.textContent = format(top);
  figure.querySelector('.middle')!.textContent = format(top / 2);
  for (const queue of ['keyq', 'fifo'] as const) {
    const line = readings.map((at) => `${x(at.time)},${100 - (at[queue][measure] / top) * 100}`);
    const area = ['0,100', ...line, `${x(latest.time)},100`];
    figure.querySelector(`polyline.${queue}`)!.setAttribute('points', line.join(' '));
    figure.querySelector(`polygon.${queue}`)!.setAttribute('points', area.join(' '));
    figure.querySelector(`.${queue} b`)!.textContent = format(latest[queue][measure]);
  }
}
