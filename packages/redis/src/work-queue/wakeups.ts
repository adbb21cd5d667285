import type { Topic } from '@keyq/durable';
import type { Client } from '../connection/client.ts';

const TOPICS: readonly Topic[] = ['work', 'room', 'idle'];

/** Pub/sub can drop a message unnoticed, so a handle that waits also looks this often. */
const SLOW_POLL = 2000;

/** Hears what other handles announce, on a second connection that is opened at the first wait. */
export class Wakeups {
  readonly #client: Client;
  readonly #channel: string;
  readonly #handle: string;
  readonly #listeners = new Map<Topic, () => void>();
  /** Heard with no one listening. A message can overtake the reply that makes a handle wait. */
  readonly #missed = new Set<Topic>();
  #subscriber: Client | undefined;

  constructor(client: Client, channel: string, handle: string) {
    this.#client = client;
    this.#channel = channel;
    this.#handle = handle;
  }

  /** A topic has one listener at a time. */
  watch(topic: Topic, listener: () => void): () => void {
    this.#subscriber ??= this.#subscribe();
    this.#listeners.set(topic, listener);
    if (this.#missed.delete(topic)) queueMicrotask(listener);
    const poll = setInterval(listener, SLOW_POLL);
    return () => {
      this.#listeners.delete(topic);
      clearInterval(poll);
    };
  }

  close(): void {
    this.#subscriber?.disconnect();
  }

  #wake(topic: Topic): void {
    const listener = this.#listeners.get(topic);
    if (listener) listener();
    else this.#missed.add(topic);
  }

  #subscribe(): Client {
    const subscriber = this.#client.duplicate();
    // Whatever goes wrong on this connection, the slow poll makes up for it.
    const ignore = (): void => {};
    subscriber.on('error', ignore);
    subscriber.on('message', (_channel: string, message: string) => {
      const [name, sender] = message.split(' ');
      const topic = TOPICS.find((each) => each === name);
      if (topic && sender !== this.#handle) this.#wake(topic);
    });
    subscriber.on('ready', () => {
      subscriber.subscribe(this.#channel).then(() => {
        for (const topic of TOPICS) this.#wake(topic);
      }, ignore);
    });
    if (subscriber.status === 'wait') subscriber.connect().catch(ignore);
    return subscriber;
  }
}
