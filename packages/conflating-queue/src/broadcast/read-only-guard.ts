/** Lets a user's function read a table, but not change it in the middle of another operation. */
export class ReadOnlyGuard {
  /** The function that is running, in words. */
  #running: string | undefined;

  call<A extends unknown[], R>(name: string, run: (...args: A) => R, ...args: A): R {
    const outer = this.#running;
    this.#running = name;
    try {
      return run(...args);
    } finally {
      this.#running = outer;
    }
  }

  /** To call before any change. */
  check(): void {
    if (this.#running !== undefined) {
      throw new Error(`Cannot change a Broadcast from inside ${this.#running}`);
    }
  }
}
