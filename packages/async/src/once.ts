/** Lets one caller through, until it is reset. */
export class Once {
  #used = false;

  get [Symbol.toStringTag](): string {
    return 'Once';
  }

  /** True for the first call since construction or `reset`, and false for the rest. */
  try(): boolean {
    const first = !this.#used;
    this.#used = true;
    return first;
  }

  /** Makes the next `try` succeed. */
  reset(): void {
    this.#used = false;
  }
}
