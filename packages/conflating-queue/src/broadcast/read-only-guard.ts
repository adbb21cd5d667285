/** Lets a user's function read a table, but not change it in the middle of another operation. */
export class ReadOnlyGuard {
  /** The function that is running, in words. */
  #running: string | undefined;
  readonly #owner: string;

  constructor(owner: string) {
    this.#owner = owner;
  }

  call<A extends unknown[], R>(name: string, run: (...args: A) => R, ...args: A): R {
    const outer = this.#running;
    this.#running = name;
    try {
      return run(...args);
    } finally {
      this.#running = outer;
    }
  }

  /** As `call`, for a yes or no. A promise would always count as yes. */
  ask<A extends unknown[]>(name: string, run: (...args: A) => unknown, ...args: A): boolean {
    const answer = this.call(name, run, ...args);
    if (!(answer instanceof Promise)) return Boolean(answer);
    throw new TypeError(`Cannot use the result of ${name}: it must answer at once, got a promise`);
  }

  /** To call before any change. */
  check(): void {
    if (this.#running !== undefined) {
      throw new Error(`Cannot change ${this.#owner} from inside ${this.#running}`);
    }
  }
}
