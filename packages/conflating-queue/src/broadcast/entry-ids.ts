export const NO_ID = -1;

/** This many free ids cost too little to be worth renumbering. */
const SPARE = 1024;

/**
 * Small integers for the entries that some view of all keys has seen, so that each such view keeps
 * what it knows of a key in one byte of an array. An id is free again once its entry leaves the log.
 */
export class EntryIds {
  /** Every id is below this. */
  limit = 0;
  #free: number[] = [];

  /** Are over three quarters of the ids free? */
  get isSparse(): boolean {
    return this.#free.length > SPARE && this.#free.length * 4 > this.limit * 3;
  }

  acquire(): number {
    return this.#free.pop() ?? this.limit++;
  }

  release(id: number): void {
    this.#free.push(id);
  }

  /** For after renumbering: exactly the ids below `count` are in use. */
  reset(count: number): void {
    this.limit = count;
    this.#free = [];
  }
}
