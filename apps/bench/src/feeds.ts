import { seededRandom, skewedRanks } from './statistics.ts';

export interface Update {
  readonly key: unknown;
  readonly seq: number;
}

export const KEY_KINDS = ['string', 'uuid', 'integer', 'constant', 'object'] as const;
export type KeyKind = (typeof KEY_KINDS)[number];

export interface Workload {
  readonly name: string;
  readonly updates: number;
  /** How many keys the updates are skewed over. Without it, every key is new. */
  readonly keys?: number;
  /** The consumer empties the queue after this many updates. */
  readonly every: number;
  /** A consumer that takes singly keeps the queue at that depth instead: one in, one out. */
  readonly steady?: boolean;
}

export const WORKLOADS: Workload[] = [
  { name: 'skewed, every 1,000', updates: 500_000, keys: 5000, every: 1000 },
  { name: 'skewed, every 8', updates: 500_000, keys: 5000, every: 8 },
  { name: 'all new, depth 10,000', updates: 500_000, every: 10_000, steady: true },
  { name: 'a million keys', updates: 1_000_000, every: 1_000_000 },
];

/** Distinct for distinct ids, and not in sequence. */
const scatter = (id: number): number => Math.imul(id + 1, 0x2545_f491) >>> 0;

function uuid(id: number): string {
  const random = seededRandom(scatter(id));
  const word = (): string => (random() * 2 ** 32).toString(16).padStart(8, '0');
  const hex = word() + word() + word() + word();
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20)}`;
}

const symbol = (id: number): string => scatter(id).toString(36).toUpperCase();

/**
 * Returns a function that gives the workload's updates for one round. UUIDs are parsed anew for
 * each round, as a network would deliver them, so that none has its hash cached. Short strings
 * need not be: `JSON.parse` hashes and interns them, so they come out the same every time.
 */
export function createFeed(kind: KeyKind, { updates, keys }: Workload): () => Update[] {
  const rank = keys ? skewedRanks(keys, 1) : undefined;
  const ids = Array.from({ length: updates }, (_, i) => rank?.() ?? i);
  const table = <T>(make: (id: number) => T): T[] =>
    Array.from({ length: keys ?? updates }, (_, id) => make(id));
  const over = (known: unknown[]): Update[] => ids.map((id, seq) => ({ key: known[id], seq }));
  if (kind === 'uuid') {
    const text = JSON.stringify(over(table(uuid)));
    return () => JSON.parse(text) as Update[];
  }
  const fixed = {
    string: () => JSON.parse(JSON.stringify(over(table(symbol)))) as Update[],
    integer: () => over(table((id) => scatter(id) & 0x3fff_ffff)),
    // Property names are interned with their hash, as literals in a program are.
    constant: () =>
      over(Object.keys(Object.fromEntries(table((id) => [`channel.${symbol(id)}`, 0])))),
    object: () => over(table((id) => ({ id }))),
  }[kind]();
  return () => fixed;
}
