import { skewedRanks } from '../../statistics.ts';

export const UPDATES = 300_000;
/** Updates in one batched message. */
export const BATCH = 1000;

export interface Feed {
  readonly name: string;
  readonly keys: number;
  readonly fields: number;
}

export const FEEDS: Feed[] = [
  { name: '5,000 skewed keys, 4 fields', keys: 5000, fields: 4 },
  { name: '5,000 skewed keys, 32 fields', keys: 5000, fields: 32 },
  { name: 'every key new, 4 fields', keys: UPDATES, fields: 4 },
];

/** The key of each update. With as many keys as updates, nothing can be conflated. */
export function keysOf({ keys }: Feed): Int32Array {
  const next = keys === UPDATES ? (_: unknown, i: number) => i : skewedRanks(keys, 1);
  return Int32Array.from({ length: UPDATES }, next);
}
