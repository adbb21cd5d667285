import type { Topic } from '@keyq/durable';
import type { Connection } from '../connection/connection.ts';

const TOPICS: readonly Topic[] = ['work', 'room', 'idle', 'drained'];

/** Pub/sub can drop a message unnoticed, so a handle that waits also looks this often. */
const SLOW_POLL = 2000;

/** Hears what other handles announce, from the first wait on. */
export class Wakeups {
  readonly #connection: Connection;
  readonly #channel: string;
  readonly #handle: string;
  readonly #listeners = new Map<Topic, () => void>();
  /** Heard with no one listening. A message can overtake the reply that makes a handle wait. */
  readonly #missed = new Set<Topic>();
  #unsubscribe: (() => void) | undefined;

  constructor(connection: Connection, channel: string, handle: string) {
    this.#connection = connection;
    this.#channel = channel;
    this.#handle = handle;
  }

  /** A topic has one listener at a time. */
  watch(topic: Topic, listener: () => void): () => void {
    this.#unsubscribe ??= this.#subscribe();
    this.#listeners.set(topic, listener);
    if (this.#missed.delete(topic)) queueMicrotask(listener);
    const poll = setInterval(listener, SLOW_POLL);
    return () => {
      this.#listeners.delete(topic);
      clearInterval(poll);
    };
  }

  close(): void {
    this.#unsubscribe?.();
  }

  #wake(topic: Topic): void {
    const listener = this.#listeners.get(topic);
    if (listener) listener();
    else this.#missed.add(topic);
  }

  #subscribe(): () => void {
    return this.#connection.subscribe(this.#channel, {
      onMessage: (message) => {
        const [name, sender] = message.split(' ');
        const topic = TOPICS.find((each) => each === name);
        if (topic && sender !== this.#handle) this.#wake(topic);
      },
      onSubscribed: () => {
        for (const topic of TOPICS) this.#wake(topic);
      },
    });
  }
}
