import { type Clock, systemClock } from '@keyq/async';
import type { Write } from '../output/stream-output.ts';
import { Comparison } from './comparison.ts';
import * as view from './view.ts';

/** A terminal that can redraw. */
export interface Screen {
  readonly columns: number;
  readonly rows: number;
  hasColors(): boolean;
}

const FRAME_INTERVAL = 100;
const ROW_INTERVAL = 500;

/** Runs the comparison. It is drawn in place if the screen can hold it, and else as a growing table. */
export async function runDemo(
  write: Write,
  screen: Screen | undefined,
  clock: Clock = systemClock,
): Promise<void> {
  const paint = screen?.hasColors() ? view.coloured : view.plain;
  const print = (lines: string[]): Promise<void> => write(`${lines.join('\n')}\n`);
  const comparison = new Comparison(clock);
  const runShowing = async (interval: number, show: () => Promise<void>): Promise<void> => {
    while (comparison.now < view.DURATION) {
      const due = (Math.floor(comparison.now / interval) + 1) * interval;
      while (comparison.now < due) await comparison.step();
      await show();
    }
  };

  await print(view.introduction(paint));
  const first = view.frame(comparison, paint);
  if (screen && screen.columns > view.WIDTH && screen.rows > first.length) {
    await print(first);
    await runShowing(FRAME_INTERVAL, () => {
      const lines = view.frame(comparison, paint).map((line) => `${line}\x1b[K\n`);
      return write(`\r\x1b[${first.length}A${lines.join('')}`);
    });
  } else {
    await print(view.timelineHead());
    await runShowing(ROW_INTERVAL, () => print([view.timelineRow(comparison)]));
    await print(['', ...view.prices(comparison, paint)]);
  }
  await print(view.conclusion(comparison, paint));
}
