/** All that happened in a run, in the order in which this process heard of it. */
export class EventLog {
  events = [];
  #listeners = new Set();

  record = (event) => {
    this.events.push(event);
    for (const listener of this.#listeners) listener(event);
  };

  /** Resolves at the first event from now on that passes the test. */
  next(test) {
    return new Promise((resolve) => {
      const listener = (event) => {
        if (!test(event)) return;
        this.#listeners.delete(listener);
        resolve();
      };
      this.#listeners.add(listener);
    });
  }
}
