import { KEY_SHAPES, type KeyShape, scatter } from './key-shapes.ts';
import { skewedRanks } from './statistics.ts';

export interface Update {
  readonly key: unknown;
  readonly seq: number;
}

/**
 * A `parsed` string is new in each update, as a network delivers it, so the engine has not cached
 * its hash. (`JSON.parse` does intern the very short ones.) A `reused` one is the same string each
 * time, and a `constant` is interned too, as a literal in a program is.
 */
export type KeyKind = `${KeyShape}, ${'parsed' | 'reused'}` | 'constant' | 'integer' | 'object';

export interface Workload {
  readonly name: string;
  readonly updates: number;
  /** How many keys the updates are skewed over. Without it, no key comes twice in a round. */
  readonly keys?: number;
  /** No key comes back in a later round either. */
  readonly turnover?: boolean;
  /** The consumer empties the queue after this many updates. */
  readonly every: number;
  /** A consumer that takes singly keeps the queue at that depth instead: one in, one out. */
  readonly steady?: boolean;
}

const reparse = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function createKeys(kind: KeyKind, first: number, length: number): unknown[] {
  const table = <T>(make: (id: number) => T): T[] =>
    Array.from({ length }, (_, i) => make(first + i));
  if (kind === 'integer') return table((id) => scatter(id) & 0x3fff_ffff);
  if (kind === 'object') return table((id) => ({ id }));
  if (kind === 'constant') {
    // Property names are interned with their hash.
    return Object.keys(Object.fromEntries(table((id) => [`channel.${KEY_SHAPES.symbol(id)}`, 0])));
  }
  // Parsing makes each one flat, where a template leaves a tree of pieces.
  return reparse(table(KEY_SHAPES[kind.split(',')[0] as KeyShape]));
}

/** Returns a function that gives the workload's updates for one round. */
export function createFeed(kind: KeyKind, workload: Workload): () => Update[] {
  const { updates, keys, turnover } = workload;
  const rank = keys ? skewedRanks(keys, 1) : undefined;
  const round = (first: number): Update[] => {
    const known = createKeys(kind, first, keys ?? updates);
    return Array.from({ length: updates }, (_, seq) => ({ key: known[rank?.() ?? seq], seq }));
  };
  let rounds = 0;
  if (turnover) return () => round(rounds++ * updates);
  const fixed = round(0);
  if (!kind.endsWith('parsed')) return () => fixed;
  const text = JSON.stringify(fixed);
  return () => JSON.parse(text) as Update[];
}
