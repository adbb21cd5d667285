/** An array this short is kept, so that a list that fills and empties does not make another. */
const KEPT_LENGTH = 1024;

/**
 * Nodes in no order, each in a numbered slot that it keeps, so that a reader can resume from a
 * number. It costs less than a `LinkedList`, which matters since every job passes through it.
 */
export class SlotList<T extends { serial: number }> {
  size = 0;
  /** A node's `serial` is its index plus 1. A free slot holds the next free one's, or 0. */
  #slots: (T | number)[] = [];
  #free = 0;

  add(node: T): void {
    const free = this.#free;
    this.size++;
    if (free === 0) {
      node.serial = this.#slots.push(node);
    } else {
      this.#free = this.#slots[free - 1] as number;
      this.#slots[free - 1] = node;
      node.serial = free;
    }
  }

  remove({ serial }: T): void {
    this.#slots[serial - 1] = this.#free;
    this.#free = serial;
    if (--this.size === 0 && this.#slots.length > KEPT_LENGTH) {
      this.#slots = [];
      this.#free = 0;
    }
  }

  /** Up to `max` nodes, from the first whose serial number is above `after`. */
  slice(after = 0, max = Infinity): T[] {
    const nodes = [];
    for (let at = after; at < this.#slots.length && nodes.length < max; at++) {
      const node = this.#slots[at]!;
      if (typeof node !== 'number') nodes.push(node);
    }
    return nodes;
  }
}
