import { ownKey } from '@keyq/async/internal';
import { KeyedIndex } from '@keyq/keyed-index';
import type { Entry, KeyListener } from './change-log.ts';
import { type Given, NOTHING } from './scope.ts';

/** One view's interest in one key. The fields that a push uses come first, to share a cache line. */
export interface Watch<K, T> {
  /** Does it wait in its view? Then a change need not queue it. */
  isQueued: boolean;
  readonly owner: { receive(watch: Watch<K, T>): void };
  /** For its owner: the watch received before it. */
  previous: Watch<K, T> | undefined;
  readonly topic: Topic<K, T>;
  given: Given<T>;
  /** Removed from the view. It stays only until it no longer waits. */
  isRemoved: boolean;
  /** Its place among the topic's watches. */
  index: number;
}

/** A key that some view names. */
export class Topic<K, T> implements KeyListener<T> {
  readonly key: K;
  entry: Entry<T> | undefined;
  /** How many changes there have been. */
  updates = 0;
  /** False only if every watch is queued, so that a busy key costs nothing until someone reads it. */
  hasIdle = false;
  readonly watches: Watch<K, T>[] = [];

  constructor(key: K, entry: Entry<T> | undefined) {
    this.key = key;
    this.entry = entry;
  }

  changed(entry: Entry<T> | undefined): void {
    if (this.entry !== entry) this.entry = entry;
    this.updates++;
    if (this.hasIdle === false) return;
    this.hasIdle = false;
    const { watches } = this;
    for (let i = 0; i < watches.length; i++) {
      const watch = watches[i]!;
      if (watch.isQueued === false) watch.owner.receive(watch);
    }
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

  /** A new watch, which counts as queued. */
  watch(key: K, owner: Watch<K, T>['owner']): Watch<K, T> {
    let topic = this.#topics.get(key);
    if (!topic) {
      topic = new Topic(ownKey(key), this.#entries.get(key));
      this.#topics.set(key, topic);
      if (topic.entry) topic.entry.listener = topic;
    }
    const watch: Watch<K, T> = {
      isQueued: true,
      owner,
      previous: undefined,
      topic,
      given: NOTHING,
      isRemoved: false,
      index: topic.watches.length,
    };
    topic.watches.push(watch);
    return watch;
  }

  unwatch({ topic, index }: Watch<K, T>): void {
    const last = topic.watches.pop()!;
    if (index < topic.watches.length) {
      topic.watches[index] = last;
      last.index = index;
    }
    if (topic.watches.length > 0) return;
    this.#topics.delete(topic.key);
    if (topic.entry) topic.entry.listener = undefined;
  }
}
