export interface Quote {
  readonly symbol: string;
  readonly price: number;
  /** When it was quoted, in milliseconds from the start. */
  readonly at: number;
}

export const QUOTES_PER_SECOND = 2000;

/** Invented symbols, with their opening prices. */
export const OPENING: Readonly<Record<string, number>> = {
  ACORN: 182.4,
  BIRCH: 64.15,
  CEDAR: 411.8,
  HAZEL: 27.55,
  LARCH: 96.3,
  MAPLE: 248.75,
  ROWAN: 53.2,
  THORN: 139.6,
};

/** An endless random walk of each price, the same for the same seed. */
export function* quotes(seed: number): Generator<Quote, never> {
  let state = seed;
  const random = (): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const prices = Object.entries(OPENING);
  for (let count = 0; ; count++) {
    const entry = prices[Math.floor(random() * prices.length)]!;
    entry[1] *= 1 + (random() - 0.5) * 0.003;
    yield { symbol: entry[0], price: entry[1], at: (1000 * count) / QUOTES_PER_SECOND };
  }
}
