import { KeyedIndex } from './keyed-index.ts';

/** An array this short is kept, so that a heap that fills and empties does not copy it. */
const KEPT_LENGTH = 1024;

interface Node<K, V> {
  /** `undefined` for an entry without a key. */
  readonly key: K | undefined;
  value: V;
  rank: number;
  /** Rises with each entry added, and decides between equal ranks. */
  readonly order: number;
  /** Where the node is in the heap's array. */
  at: number;
}

function precedes(a: Node<unknown, unknown>, b: Node<unknown, unknown>): boolean {
  return a.rank < b.rank || (a.rank === b.rank && a.order < b.order);
}

/**
 * A priority queue: lowest rank first, and first added among equal ranks. Adding, updating and
 * removing are O(log n), and reading is O(1). Keys compare as in `KeyedIndex`, and the same limit
 * holds for entries that have one.
 */
export class KeyedHeap<K, V> {
  /** A binary heap: no node precedes its parent. */
  #nodes: Node<K, V>[] = [];
  /** Exactly the nodes that have a key. */
  #index: KeyedIndex<K | undefined, Node<K, V>> | undefined;
  #added = 0;
  /** The greatest length that `#nodes` has had, which is the memory that it may still hold. */
  #peak = 0;

  get size(): number {
    return this.#nodes.length;
  }

  has(key: K): boolean {
    return this.#index?.has(key) ?? false;
  }

  get(key: K): V | undefined {
    return this.#index?.get(key)?.value;
  }

  /**
   * Adds an entry and returns true, or updates the key's value and rank and returns false. Among
   * equal ranks, an updated entry still counts from when it was added. Key `undefined` always adds.
   */
  set(key: K | undefined, value: V, rank: number): boolean {
    if (Number.isNaN(rank)) throw new RangeError('Cannot add an entry: rank must not be NaN');
    const found = this.#index?.get(key);
    if (found) {
      found.value = value;
      found.rank = rank;
      this.#place(found, found.at);
      return false;
    }
    // The owner of a Date may change it.
    const fixed = key instanceof Date ? (new Date(key) as K) : key;
    const node = { key: fixed, value, rank, order: this.#added++, at: 0 };
    if (key !== undefined) {
      this.#index ??= new KeyedIndex();
      this.#index.set(fixed, node);
    }
    const length = this.#nodes.push(node);
    if (length > this.#peak) this.#peak = length;
    this.#place(node, length - 1);
    return true;
  }

  /** Adds an entry without a key. */
  append(value: V, rank: number): void {
    this.set(undefined, value, rank);
  }

  delete(key: K): boolean {
    const node = this.#index?.get(key);
    if (node) this.#remove(node);
    return node !== undefined;
  }

  /** The first value. */
  peek(): V | undefined {
    return this.#nodes[0]?.value;
  }

  /** The first entry's rank. */
  peekRank(): number | undefined {
    return this.#nodes[0]?.rank;
  }

  /** Removes the first entry and returns its value. */
  shift(): V | undefined {
    const node = this.#nodes[0];
    if (node) this.#remove(node);
    return node?.value;
  }

  /** Removes up to `max` entries and returns their values, in order. */
  drain(max = Infinity): V[] {
    const values: V[] = [];
    while (values.length < max && this.size > 0) values.push(this.shift() as V);
    return values;
  }

  clear(): void {
    this.#nodes = [];
    this.#index = undefined;
    this.#peak = 0;
  }

  #remove(node: Node<K, V>): void {
    if (node.key !== undefined) this.#index!.delete(node.key);
    const last = this.#nodes.pop()!;
    if (last !== node) this.#place(last, node.at);
    // An optimized `pop` gives no memory back.
    if (this.#peak > KEPT_LENGTH && this.size < this.#peak >> 2) {
      this.#nodes = this.#nodes.slice();
      this.#peak = this.size;
    }
  }

  /** Puts a node where it belongs, starting from the vacant slot `at`. */
  #place(node: Node<K, V>, at: number): void {
    const nodes = this.#nodes;
    for (;;) {
      let next = (at - 1) >> 1;
      if (at === 0 || !precedes(node, nodes[next]!)) {
        next = at * 2 + 1;
        if (next + 1 < nodes.length && precedes(nodes[next + 1]!, nodes[next]!)) next++;
        if (next >= nodes.length || !precedes(nodes[next]!, node)) break;
      }
      nodes[at] = nodes[next]!;
      nodes[at]!.at = at;
      at = next;
    }
    nodes[at] = node;
    node.at = at;
  }
}
