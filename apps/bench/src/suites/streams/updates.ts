import type { Update } from '../../feeds.ts';
import { seededRandom, skewedRanks } from '../../statistics.ts';

export const KEYS = 5000;
export type Spread = 'skewed' | 'even';

export const key = (update: Update): unknown => update.key;

/** Updates over 5,000 short string keys, as `JSON.parse` would give them. */
export function createUpdates(count: number, spread: Spread): Update[] {
  const random = seededRandom(1);
  const rank = spread === 'skewed' ? skewedRanks(KEYS, 1) : () => Math.floor(random() * KEYS);
  const updates = Array.from({ length: count }, (_, seq) => ({ key: `S${rank()}`, seq }));
  return JSON.parse(JSON.stringify(updates)) as Update[];
}
