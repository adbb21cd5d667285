import { setTimeout as sleep } from 'node:timers/promises';
import type { Feed, Update } from './feed.ts';

const SYMBOLS = 500;
/** This many more are delisted at any time. Each comes back in its turn. */
const UNLISTED = 10;
const TICK = 10;
const TICKS_PER_LISTING = 100;

interface Stock {
  readonly symbol: string;
  readonly open: number;
  price: number;
  high: number;
  low: number;
  volume: number;
}

/** Four letters. The multiplier is coprime with 26, so no two ids share a name. */
function symbolOf(id: number): string {
  const digits = (((id + 1) * 104_729) % 26 ** 4).toString(26).padStart(4, '0');
  return digits.replace(/./g, (digit) => String.fromCharCode(65 + Number.parseInt(digit, 26)));
}

function list(symbol: string): Stock {
  const open = 8 * 100 ** Math.random();
  return { symbol, open, price: open, high: open, low: open, volume: 0 };
}

function trade(stock: Stock): Update {
  const { symbol, open } = stock;
  // The pull towards the opening price keeps a long run plausible.
  stock.price += (Math.random() - 0.5) * open * 0.004 + (open - stock.price) * 0.002;
  stock.high = Math.max(stock.high, stock.price);
  stock.low = Math.min(stock.low, stock.price);
  stock.volume += Math.ceil(Math.random() * 10) * 10;
  const spread = Math.max(0.01, stock.price * 0.0004);
  const change = Math.round((stock.price / open - 1) * 10_000) / 100;
  const fields = {
    symbol,
    bid: (stock.price - spread).toFixed(2),
    ask: (stock.price + spread).toFixed(2),
    change: `${change < 0 ? '' : '+'}${change.toFixed(2)}%`,
    open: open.toFixed(2),
    high: stock.high.toFixed(2),
    low: stock.low.toFixed(2),
    volume: stock.volume,
  };
  return { key: symbol, fields };
}

/**
 * Invented symbols on a random walk, at `rate` updates a second. A few are much busier than most.
 * About once a second, one is delisted and another listed.
 */
export function simulation(rate: number): Feed {
  return {
    title: `${SYMBOLS} simulated symbols`,
    keyFields: ['symbol'],
    async play(push, signal) {
      const stocks = Array.from({ length: SYMBOLS }, (_, id) => list(symbolOf(id)));
      const unlisted = Array.from({ length: UNLISTED }, (_, i) => symbolOf(SYMBOLS + i));
      for (const stock of stocks) push(trade(stock));
      let owed = 0;
      for (let tick = 1; ; tick++) {
        if (tick % TICKS_PER_LISTING === 0) {
          const at = Math.floor(SYMBOLS * Math.random());
          const { symbol } = stocks[at]!;
          push({ key: symbol, fields: { symbol }, isDelisted: true });
          unlisted.push(symbol);
          stocks[at] = list(unlisted.shift()!);
          push(trade(stocks[at]));
        }
        const before = performance.now();
        await sleep(TICK, undefined, { signal });
        // Time that the process could not keep up with is skipped, not made up for.
        owed += (Math.min(performance.now() - before, 10 * TICK) * rate) / 1000;
        for (; owed >= 1; owed--) push(trade(stocks[Math.floor(SYMBOLS * Math.random() ** 2)]!));
      }
    },
  };
}
