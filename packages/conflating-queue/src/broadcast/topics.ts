import { KeyedIndex } from '@keyq/keyed-index';
import type { Entry, KeyListener } from './change-log.ts';
import type { Backlog, Given } from './scope.ts';

/** One view's interest in one key. */
export interface Watch<K, T> {
  readonly topic: Topic<K, T>;
  readonly backlog: Backlog<Watch<K, T>>;
  given: Given<T>;
  /** Its place among the topic's idle watches, or `QUEUED` while it is in the backlog. */
  position: number;
  /** Removed from the view. It stays only until it leaves the backlog. */
  isRemoved: boolean;
}

export const QUEUED = -1;

/** A key that some view names. A change costs a step for each view in which it does not yet wait. */
export class Topic<K, T> implements KeyListener<T> {
  readonly key: K;
  entry: Entry<T> | undefined;
  /** How many watches refer to it. */
  references = 0;
  /** How many changes there have been. */
  updates = 0;
  /** Filled up to `#idleCount`, and never shortened, so that steady traffic allocates nothing. */
  readonly #idle: (Watch<K, T> | undefined)[] = [];
  #idleCount = 0;

  constructor(key: K, entry: Entry<T> | undefined) {
    this.key = key;
    this.entry = entry;
  }

  changed(entry: Entry<T> | undefined): void {
    this.entry = entry;
    this.updates++;
    const idle = this.#idle;
    const count = this.#idleCount;
    this.#idleCount = 0;
    for (let i = 0; i < count; i++) {
      const watch = idle[i]!;
      idle[i] = undefined;
      watch.position = QUEUED;
      watch.backlog.enqueue(watch);
      watch.backlog.wake();
    }
  }

  addIdle(watch: Watch<K, T>): void {
    watch.position = this.#idleCount;
    this.#idle[this.#idleCount++] = watch;
  }

  removeIdle(watch: Watch<K, T>): void {
    const last = this.#idle[--this.#idleCount]!;
    this.#idle[watch.position] = last;
    this.#idle[this.#idleCount] = undefined;
    last.position = watch.position;
    watch.position = QUEUED;
  }
}

/** The topics of one table, each kept for as long as a view names its key. */
export class Topics<K, T> {
  readonly #topics = new KeyedIndex<K, Topic<K, T>>();
  readonly #entries: KeyedIndex<K, Entry<T>>;

  constructor(entries: KeyedIndex<K, Entry<T>>) {
    this.#entries = entries;
  }

  get(key: K): Topic<K, T> | undefined {
    return this.#topics.size === 0 ? undefined : this.#topics.get(key);
  }

  acquire(key: K): Topic<K, T> {
    let topic = this.#topics.get(key);
    if (!topic) {
      topic = new Topic(ownKey(key), this.#entries.get(key));
      this.#topics.set(key, topic);
      if (topic.entry) topic.entry.listener = topic;
    }
    topic.references++;
    return topic;
  }

  release(topic: Topic<K, T>): void {
    if (--topic.references > 0) return;
    this.#topics.delete(topic.key);
    if (topic.entry) topic.entry.listener = undefined;
  }
}

/** A key that is safe to keep. Dates compare by their time, which their owner could change. */
export function ownKey<K>(key: K): K {
  return key instanceof Date ? (new Date(key) as K) : key;
}
