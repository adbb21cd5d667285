// 2Q eviction, after Johnson and Shasha. A new key joins `#recent`, and only a second use moves it
// to `#hot`. Room is made in `#recent` while that holds a quarter of the capacity, so keys that are
// used once push out only each other. A key evicted from there is remembered in `#ghosts`, without
// its value, and goes straight to `#hot` if it comes back.
//
// The original promotes only ghosts. Then a key that is read constantly, but has never been evicted,
// is flushed by the first scan. So here a hit in `#recent` promotes too.
import { KeyedIndex, stableKey } from '@keyq/keyed-index';

/** A link in a circular list. */
export class Entry<K, V> {
  key: K | undefined = undefined;
  value: V | undefined = undefined;
  list: List<K, V> | undefined = undefined;
  older: Entry<K, V> = this;
  newer: Entry<K, V> = this;
}

class List<K, V> {
  size = 0;
  /** Not a real entry: it stands between the newest and the oldest. */
  readonly #end = new Entry<K, V>();

  get oldest(): Entry<K, V> {
    return this.#end.newer;
  }

  /** Makes an entry the newest of this list, wherever it was. */
  take(entry: Entry<K, V>): void {
    entry.list?.remove(entry);
    const end = this.#end;
    entry.older = end.older;
    entry.newer = end;
    end.older.newer = entry;
    end.older = entry;
    entry.list = this;
    this.size++;
  }

  remove(entry: Entry<K, V>): void {
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.list = undefined;
    this.size--;
  }
}

/** A bounded map, each operation O(1) amortized. */
export class TwoQueue<K, V> {
  readonly #recent = new List<K, V>();
  readonly #hot = new List<K, V>();
  readonly #ghosts = new List<K, V>();
  /**
   * The entries of `#recent` and `#ghosts`. They leave mostly in the order they came, which is what
   * an index does fastest. With hot keys staying put among them, it would be compacting constantly.
   */
  readonly #coldIndex = new KeyedIndex<K, Entry<K, V>>();
  readonly #hotIndex = new KeyedIndex<K, Entry<K, V>>();
  readonly #capacity: number;
  readonly #onEvict: ((key: K) => void) | undefined;
  /** In no list and empty. Each forgotten entry is the next new one, so a miss allocates nothing. */
  #spare: Entry<K, V> | undefined;

  constructor(capacity: number, onEvict?: (key: K) => void) {
    this.#capacity = capacity;
    this.#onEvict = onEvict;
  }

  get size(): number {
    return this.#recent.size + this.#hot.size;
  }

  has(key: K): boolean {
    return this.#hotIndex.has(key) || this.#coldIndex.get(key)?.list === this.#recent;
  }

  /** The key's entry, if it has a value. Counts as a use. */
  use(key: K): Entry<K, V> | undefined {
    let entry = this.#hotIndex.get(key);
    if (entry === undefined) {
      entry = this.#coldIndex.get(key);
      if (entry?.list !== this.#recent) return undefined;
      this.#reindex(entry, this.#hotIndex);
    }
    this.#hot.take(entry);
    return entry;
  }

  set(key: K, value: V): void {
    let entry = this.#hotIndex.get(key);
    let list = this.#hot;
    if (entry === undefined) {
      this.#spare ??= new Entry<K, V>();
      const position = this.#coldIndex.claim(key, this.#spare);
      if (position === 0) {
        entry = this.#spare;
        entry.key = stableKey(key);
        this.#spare = undefined;
        list = this.#recent;
      } else {
        entry = this.#coldIndex.valueAt(position);
        this.#reindex(entry, this.#hotIndex);
      }
    }
    entry.list?.remove(entry);
    if (this.size === this.#capacity) this.#evict();
    entry.value = value;
    list.take(entry);
  }

  /** Forgets a key, ghost or not. True if it had a value. */
  delete(key: K): boolean {
    const entry = this.#find(key);
    if (entry === undefined) return false;
    const hadValue = entry.list !== this.#ghosts;
    this.#forget(entry);
    return hadValue;
  }

  /** Drops the value of a key that has one, and leaves a ghost, so that the key comes back hot. */
  expire(key: K): void {
    const entry = this.#find(key)!;
    if (entry.list === this.#hot) this.#reindex(entry, this.#coldIndex);
    this.#makeGhost(entry);
  }

  clear(): void {
    for (const index of [this.#hotIndex, this.#coldIndex]) {
      for (const entry of index.drain()) entry.list!.remove(entry);
    }
  }

  #find(key: K): Entry<K, V> | undefined {
    return this.#hotIndex.get(key) ?? this.#coldIndex.get(key);
  }

  #evict(): void {
    const fromRecent = this.#recent.size * 4 >= this.#capacity;
    const entry = (fromRecent ? this.#recent : this.#hot).oldest;
    this.#onEvict?.(entry.key as K);
    if (fromRecent) this.#makeGhost(entry);
    else this.#forget(entry);
  }

  #makeGhost(entry: Entry<K, V>): void {
    entry.value = undefined;
    this.#ghosts.take(entry);
    if (this.#ghosts.size * 2 > this.#capacity) this.#forget(this.#ghosts.oldest);
  }

  #forget(entry: Entry<K, V>): void {
    this.#unindex(entry);
    entry.list!.remove(entry);
    entry.key = entry.value = undefined;
    entry.older = entry.newer = entry;
    this.#spare = entry;
  }

  #reindex(entry: Entry<K, V>, to: KeyedIndex<K, Entry<K, V>>): void {
    this.#unindex(entry);
    to.set(entry.key as K, entry);
  }

  /** Call it while the entry is still in its list. */
  #unindex(entry: Entry<K, V>): void {
    const index = entry.list === this.#hot ? this.#hotIndex : this.#coldIndex;
    if (index.peek() === entry) index.shift();
    else index.delete(entry.key as K);
  }
}
