/** What a list keeps in each of its nodes. A node is in one list at a time. */
export interface Linked<T> {
  previous: T | undefined;
  next: T | undefined;
  /** Rises from the first node to the last, and is never used twice in one list. */
  serial: number;
}

const blockOf = (serial: number): number => Math.floor(serial / 1024);

/** Are the two in different blocks? This runs for every job, so it avoids dividing. */
function isBoundary(older: Linked<unknown>, newer: Linked<unknown>): boolean {
  return (older.serial & 1023) + (newer.serial - older.serial) > 1023;
}

/**
 * Nodes in order of arrival. Adding and removing are O(1), and a reader can resume from a serial
 * number without walking from the start, even if that node has left.
 */
export class LinkedList<T extends Linked<T>> {
  size = 0;
  first: T | undefined;
  last: T | undefined;
  #added = 0;
  /** The last node of each block of serial numbers that has any, in order, but for the last block. */
  readonly #blockEnds = new Map<number, T>();

  add(node: T): void {
    const { last } = this;
    node.serial = ++this.#added;
    node.previous = last;
    this.last = node;
    this.size++;
    if (last === undefined) {
      this.first = node;
    } else {
      last.next = node;
      if (isBoundary(last, node)) this.#blockEnds.set(blockOf(last.serial), last);
    }
  }

  remove(node: T): void {
    const { previous, next } = node;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) {
      this.last = previous;
      if (previous !== undefined && isBoundary(previous, node)) {
        this.#blockEnds.delete(blockOf(previous.serial));
      }
    } else {
      next.previous = previous;
      if (isBoundary(node, next)) this.#dropEnd(node);
    }
    node.previous = node.next = undefined;
    this.size--;
  }

  clear(): void {
    this.first = this.last = undefined;
    this.size = 0;
    this.#blockEnds.clear();
  }

  /** Up to `max` nodes, from the first whose serial number is above `after`. */
  slice(after = 0, max = Infinity): T[] {
    let at = this.#blockEnds.get(blockOf(after)) ?? this.#endAbove(after);
    while (at?.previous && at.previous.serial > after) at = at.previous;
    if (at && at.serial <= after) at = at.next;
    const nodes = [];
    for (; at && nodes.length < max; at = at.next) nodes.push(at);
    return nodes;
  }

  #dropEnd(end: T): void {
    const { previous, serial } = end;
    if (previous && !isBoundary(previous, end)) this.#blockEnds.set(blockOf(serial), previous);
    else this.#blockEnds.delete(blockOf(serial));
  }

  #endAbove(serial: number): T | undefined {
    for (const end of this.#blockEnds.values()) if (end.serial > serial) return end;
    return this.last;
  }
}
