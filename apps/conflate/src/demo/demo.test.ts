import { stripVTControlCharacters } from 'node:util';
import { ManualClock } from '@keyq/testing/manual-clock';
import { expect, it } from 'vitest';
import { runDemo } from './demo.ts';
import { DURATION } from './view.ts';

async function play(screen, clock = new ManualClock()) {
  let text = '';
  const write = async (more) => {
    text += more;
  };
  await Promise.all([runDemo(write, screen, clock), clock.advance(DURATION)]);
  return text;
}

it('shows the FIFO falling behind, the same on every run', async () => {
  const text = await play();
  // 2,000 quotes a second come in and 200 go out, so the consumer has reached second 0.4 of 4.
  expect(text).toMatch(
    /Of 8,000 quotes, the FIFO has 7,200 waiting, and prices up to 3\.6\d s old/,
  );
  expect(text).toMatch(/The ConflatingQueue has [0-8] waiting, and prices up to \d\d ms old/);
  expect(await play()).toBe(text);
});

it('reports what happened when the consumer is slower than planned', async () => {
  const clock = new ManualClock();
  const setTimer = clock.setTimer.bind(clock);
  clock.setTimer = (callback, delay) => setTimer(callback, 2 * delay);
  expect(await play(undefined, clock)).toContain('the FIFO has 7,600 waiting');
});

it('redraws within 80 columns, and not on a screen that is too small', async () => {
  const screen = { columns: 80, rows: 24, hasColors: () => false };
  const text = await play(screen);
  expect(text.split('\x1b[14A')).toHaveLength(41);
  const widths = stripVTControlCharacters(text)
    .split('\n')
    .map((line) => line.length);
  expect(Math.max(...widths)).toBeLessThan(80);
  expect(await play({ ...screen, columns: 60 })).not.toContain('\x1b');
  expect(await play({ ...screen, rows: 10 })).not.toContain('\x1b');
});
