/** An array this short is kept, so that a heap that fills and empties does not copy it. */
const KEPT_LENGTH = 1024;

/** A handle on an entry, good until the entry leaves its heap. */
export interface HeapEntry<V> {
  readonly value: V;
  readonly rank: number;
}

interface Node<V> {
  readonly value: V;
  rank: number;
  /** Decides between equal ranks. */
  readonly order: number;
  /** Where the node is in the heap's array. */
  at: number;
}

function precedes(a: Node<unknown>, b: Node<unknown>): boolean {
  return a.rank < b.rank || (a.rank === b.rank && a.order < b.order);
}

function checkRank(rank: number): void {
  if (Number.isNaN(rank)) throw new RangeError('Cannot add an entry: rank must not be NaN');
}

/**
 * A priority queue: lowest rank first, and first added among equal ranks. Adding, re-ranking and
 * removing are O(log n), and reading is O(1).
 */
export class Heap<V> {
  /** A binary heap: no node precedes its parent. */
  #nodes: Node<V>[] = [];
  #added = 0;
  /** The greatest length that `#nodes` has had, which is the memory that it may still hold. */
  #peak = 0;

  get [Symbol.toStringTag](): string {
    return 'Heap';
  }

  get size(): number {
    return this.#nodes.length;
  }

  add(value: V, rank: number): HeapEntry<V>;
  // `order` is not public. The work queue gives it for every entry, to decide between equal ranks.
  add(value: V, rank: number, order: number = this.#added++): HeapEntry<V> {
    checkRank(rank);
    const node = { value, rank, order, at: 0 };
    const length = this.#nodes.push(node);
    if (length > this.#peak) this.#peak = length;
    this.#place(node, length - 1);
    return node;
  }

  /** Among equal ranks, the entry still counts from when it was added. */
  rerank(entry: HeapEntry<V>, rank: number): void {
    checkRank(rank);
    const node = entry as Node<V>;
    if (this.#nodes[node.at] !== node) return;
    node.rank = rank;
    this.#place(node, node.at);
  }

  /** Returns false if the entry is not in the heap. */
  delete(entry: HeapEntry<V>): boolean {
    const node = entry as Node<V>;
    if (this.#nodes[node.at] !== node) return false;
    const last = this.#nodes.pop()!;
    if (last !== node) this.#place(last, node.at);
    // An optimized `pop` gives no memory back.
    if (this.#peak > KEPT_LENGTH && this.size < this.#peak >> 2) {
      this.#nodes = this.#nodes.slice();
      this.#peak = this.size;
    }
    return true;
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
    if (node) this.delete(node);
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
    this.#peak = 0;
  }

  /** Puts a node where it belongs, starting from the vacant slot `at`. */
  #place(node: Node<V>, at: number): void {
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
