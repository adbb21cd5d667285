/** V8 refuses to grow a `Map` past 2^24 slots, and deleted entries can use up half of those. */
const SAFE_MAP_SIZE = 2 ** 23;

/** A `Date` key as the index stores it: with its time copied, since its owner may change it. */
export class DateKey {
  readonly date: Date;
  /** As a string, because V8 seeds its hash of strings and not its hash of numbers. */
  readonly time: string;

  constructor(date: Date) {
    this.date = date;
    this.time = `@${+date}`;
  }
}

/** Positions of the keys that the index does not hash itself. Holds more than one `Map` can. */
export class PositionMap {
  readonly #map = new Map<unknown, number>();
  /** Keys that came while `#map` was at its safe size. A key is in at most one of the two. */
  #spill: PositionMap | undefined;
  /** Dates by their time, apart from the strings that they would otherwise meet. */
  #dates: PositionMap | undefined;

  get(key: unknown): number | undefined {
    if (key instanceof Date) return this.#dates?.get(new DateKey(key).time);
    return this.#map.get(key) ?? this.#spill?.get(key);
  }

  /** The key must be absent. */
  add(stored: unknown, position: number): void {
    if (stored instanceof DateKey) {
      this.#dates ??= new PositionMap();
      this.#dates.add(stored.time, position);
    } else if (this.#map.size < SAFE_MAP_SIZE) {
      this.#map.set(stored, position);
    } else {
      this.#spill ??= new PositionMap();
      this.#spill.add(stored, position);
    }
  }

  delete(stored: unknown): void {
    if (this.#map.delete(stored)) return;
    if (stored instanceof DateKey) this.#dates!.delete(stored.time);
    else this.#spill!.delete(stored);
  }
}
