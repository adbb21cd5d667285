const FIRST_CHUNK = 16;
const MAX_CHUNK = 4096;

interface Chunk<T> {
  /** Unused slots hold `undefined`, so that nothing is retained. */
  readonly items: (T | undefined)[];
  previous: Chunk<T> | undefined;
  next: Chunk<T> | undefined;
}

function createChunk<T>(length: number): Chunk<T> {
  return { items: new Array(length).fill(undefined), previous: undefined, next: undefined };
}

/**
 * A double-ended queue, O(1) at both ends. It is a list of chunks, so it never copies its items,
 * has no size limit but memory, and gives memory back as it empties.
 */
export class Deque<T> implements Iterable<T> {
  /** Every chunk holds an item, unless the deque is empty: then there is just one. */
  #first: Chunk<T> = createChunk(FIRST_CHUNK);
  #last = this.#first;
  /** `#first.items` and `#last.items`, which saves a dependent load on each push and shift. */
  #front = this.#first.items;
  #back = this.#front;
  /** The first item's index in `#first`. */
  #head = 0;
  /** The index after the last item in `#last`. */
  #tail = 0;
  #size = 0;
  /** The chunk emptied last, kept so that steady traffic allocates nothing. */
  #spare: Chunk<T> | undefined;

  get [Symbol.toStringTag](): string {
    return 'Deque';
  }

  get size(): number {
    return this.#size;
  }

  push(item: T): void {
    if (this.#tail === this.#back.length) this.#extend();
    this.#back[this.#tail++] = item;
    this.#size++;
  }

  unshift(item: T): void {
    if (this.#size === 0) {
      this.push(item);
      return;
    }
    if (this.#head === 0) {
      const chunk = this.#obtain(this.#first);
      chunk.next = this.#first;
      this.#first = this.#first.previous = chunk;
      this.#front = chunk.items;
      this.#head = chunk.items.length;
    }
    this.#front[--this.#head] = item;
    this.#size++;
  }

  /** The first item. */
  peek(): T | undefined {
    return this.#front[this.#head];
  }

  /** Removes the first item. */
  shift(): T | undefined {
    if (this.#size === 0) return undefined;
    const items = this.#front;
    const head = this.#head++;
    const item = items[head];
    items[head] = undefined;
    if (--this.#size === 0) this.#head = this.#tail = 0;
    else if (head + 1 === items.length) this.#advance();
    return item;
  }

  /** Removes the last item. */
  pop(): T | undefined {
    if (this.#size <= 1) return this.shift();
    const items = this.#back;
    const item = items[--this.#tail];
    items[this.#tail] = undefined;
    this.#size--;
    if (this.#tail === 0) {
      this.#spare = this.#last;
      this.#last = this.#last.previous!;
      this.#last.next = this.#spare.previous = undefined;
      this.#back = this.#last.items;
      this.#tail = this.#back.length;
    }
    return item;
  }

  /** Removes up to `max` items from the front. */
  drain(max = Infinity): T[] {
    const items = new Array<T>(Math.min(max, this.#size));
    for (let i = 0; i < items.length; ) {
      // All but the last of a chunk's run are plain moves. `shift` takes that one, and moves on.
      const front = this.#front;
      const start = this.#head;
      const end = Math.min(front.length, start + items.length - i) - 1;
      for (let at = start; at < end; at++) {
        items[i++] = front[at] as T;
        front[at] = undefined;
      }
      this.#size -= end - start;
      this.#head = end;
      items[i++] = this.shift() as T;
    }
    return items;
  }

  clear(): void {
    this.#first = this.#last = createChunk(FIRST_CHUNK);
    this.#front = this.#back = this.#first.items;
    this.#head = this.#tail = this.#size = 0;
    this.#spare = undefined;
  }

  /** Iterates over a copy, so the deque may change meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    const copy: T[] = [];
    let start = this.#head;
    for (let chunk: Chunk<T> | undefined = this.#first; chunk; chunk = chunk.next, start = 0) {
      const end = chunk.next ? chunk.items.length : this.#tail;
      for (let i = start; i < end; i++) copy.push(chunk.items[i] as T);
    }
    return copy.values();
  }

  /** Kept out of `push`, as `#advance` is out of `shift`, so that those are small enough to inline. */
  #extend(): void {
    const chunk = this.#obtain(this.#last);
    chunk.previous = this.#last;
    this.#last = this.#last.next = chunk;
    this.#back = chunk.items;
    this.#tail = 0;
  }

  #advance(): void {
    this.#spare = this.#first;
    this.#first = this.#first.next!;
    this.#first.previous = this.#spare.next = undefined;
    this.#front = this.#first.items;
    this.#head = 0;
  }

  /** An empty chunk to put beside `full`. Chunks double in length, up to a limit. */
  #obtain(full: Chunk<T>): Chunk<T> {
    const length = Math.min(MAX_CHUNK, full.items.length * 2);
    const spare = this.#spare;
    this.#spare = undefined;
    return spare && spare.items.length >= length ? spare : createChunk(length);
  }
}
