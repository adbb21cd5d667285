// One follower, which keeps the newest quote of each key in a Map.
import { now, type Quote } from './quotes.ts';
import { type Address, SYSTEMS, type SystemName } from './systems.ts';

const quotes = new Map<string, Quote>();
let lags: number[] = [];
let onMarker: (() => void) | undefined;
let stop: (() => unknown) | undefined;

function onQuote(quote: Quote): void {
  if (quote.at === undefined) {
    quotes.set(quote.key, quote);
    return;
  }
  lags.push(now() - quote.at);
  onMarker?.();
}

const commands = {
  async follow(system: SystemName, address: Address): Promise<void> {
    await commands.stop();
    stop = await SYSTEMS[system].follow(address, onQuote);
  },
  /** Waits for this many markers, and gives how late each came. */
  async lags(count: number): Promise<number[]> {
    while (lags.length < count) {
      await new Promise<void>((resolve) => {
        onMarker = resolve;
      });
    }
    const all = lags;
    lags = [];
    return all;
  },
  sum: (): number => [...quotes.values()].reduce((sum, { seq }) => sum + seq, 0),
  async stop(): Promise<void> {
    await stop?.();
    stop = undefined;
    quotes.clear();
  },
};

export type Commands = typeof commands;

process.on('message', async ([name, ...values]: [keyof Commands, ...never[]]) => {
  process.send!({ answer: await (commands[name] as (...values: never[]) => unknown)(...values) });
});
process.on('disconnect', () => process.exit());
