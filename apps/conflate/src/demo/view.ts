import { grouped } from '../wording.ts';
import { type Comparison, type Consumer, WORK } from './comparison.ts';
import { OPENING, QUOTES_PER_SECOND } from './feed.ts';

export const DURATION = 4000;

const LABEL = 18;
const COLUMN = 27;
const BAR = 16;
const FIGURE = 8;

/** The widest line of a frame. */
export const WIDTH = LABEL + 2 * (COLUMN + 2);

const SYMBOLS = Object.keys(OPENING);
const STYLES = { bold: 1, dim: 2, red: 31, green: 32 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_style, text) => text;
export const coloured: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;

export function introduction(paint: Paint): string[] {
  const feed = `${grouped(QUOTES_PER_SECOND)} quotes a second for ${SYMBOLS.length} symbols`;
  return [
    paint('bold', 'A fast feed and a slow consumer, through two kinds of queue'),
    `A simulated feed sends ${feed}.`,
    `The consumer needs ${WORK} ms for each quote, so it cannot keep up.`,
    '',
  ];
}

/** The backlogs as bars, over the prices. */
export function frame(comparison: Comparison, paint: Paint): string[] {
  const gauge = (value: number, full: number, text: string): string =>
    `${text.padStart(FIGURE)}  ${bar(value / full)}`;
  const quotes = (QUOTES_PER_SECOND * DURATION) / 1000;
  return [
    heading(`after ${(comparison.now / 1000).toFixed(1)} s`, paint),
    row(comparison, paint, 'backlog', ({ queue }) =>
      gauge(queue.size, quotes, grouped(queue.size)),
    ),
    row(comparison, paint, 'stalest price', (consumer) => {
      const stalest = consumer.stalest(comparison.now);
      return gauge(stalest, DURATION, age(stalest));
    }),
    row(comparison, plain, 'quotes handled', (consumer) =>
      grouped(consumer.handled).padStart(FIGURE),
    ),
    '',
    ...prices(comparison, paint),
  ];
}

/** What each consumer believes, beside the truth. */
export function prices(comparison: Comparison, paint: Paint): string[] {
  const titles = cells('price', 'error', 'age');
  const rows = SYMBOLS.map((symbol) => {
    const price = comparison.market.get(symbol)?.price ?? OPENING[symbol]!;
    return row(
      comparison,
      paint,
      symbol.padEnd(7) + price.toFixed(2).padStart(FIGURE),
      ({ board }) => {
        const quote = board.get(symbol);
        if (!quote) return cells('-', '-', '-');
        const error = 100 * (quote.price / price - 1);
        return cells(
          quote.price.toFixed(2),
          `${Math.abs(error).toFixed(2)}%`,
          age(comparison.now - quote.at),
        );
      },
    );
  });
  return [paint('dim', columns('symbol   market', titles, titles)), ...rows];
}

/** The head of a table that grows by `timelineRow`, for output that cannot be redrawn. */
export function timelineHead(): string[] {
  const titles = cells('backlog', 'handled', 'stalest');
  return [heading('', plain), columns('time', titles, titles)];
}

export function timelineRow(comparison: Comparison): string {
  return row(comparison, plain, `${(comparison.now / 1000).toFixed(1)} s`, (consumer) =>
    cells(
      grouped(consumer.queue.size),
      grouped(consumer.handled),
      age(consumer.stalest(comparison.now)),
    ),
  );
}

export function conclusion({ sent, now, fifo, conflating }: Comparison, paint: Paint): string[] {
  const outcome = (consumer: Consumer): string =>
    `${grouped(consumer.queue.size)} waiting, and prices up to ${age(consumer.stalest(now))} old`;
  return [
    '',
    `Of ${grouped(sent)} quotes, the FIFO has ${paint('red', outcome(fifo))}.`,
    `The ConflatingQueue has ${paint('green', outcome(conflating))}.`,
    paint('dim', 'For your own JSON Lines: conflate FILE --key FIELD (or npm start -- --help)'),
  ];
}

function heading(label: string, paint: Paint): string {
  const title = (text: string): string => `${text} `.padEnd(COLUMN, '─');
  return paint('bold', columns(label, title('plain FIFO'), title('ConflatingQueue')));
}

function row(
  comparison: Comparison,
  paint: Paint,
  label: string,
  cell: (consumer: Consumer) => string,
): string {
  const left = paint('red', cell(comparison.fifo).padEnd(COLUMN));
  return columns(label, left, paint('green', cell(comparison.conflating)));
}

function columns(label: string, left: string, right: string): string {
  return `${label.padEnd(LABEL)}${left.padEnd(COLUMN)}    ${right}`.trimEnd();
}

function cells(first: string, second: string, third: string): string {
  return first.padStart(FIGURE) + second.padStart(9) + third.padStart(10);
}

function bar(share: number): string {
  const eighths = Math.ceil(Math.min(share, 1) * BAR * 8);
  return '█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'[eighths & 7]!.trim();
}

function age(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(2)} s`;
}
