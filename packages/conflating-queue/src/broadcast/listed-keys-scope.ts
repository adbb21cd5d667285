import type { Entry } from './change-log.ts';
import { type Backlog, type Given, NOTHING, type Scope } from './scope.ts';
import { QUEUED, type Topic, type Topics, type Watch } from './topics.ts';

/** Follows a list of keys. Their topics queue them as they change. */
export class ListedKeysScope<K, T> implements Scope<K, T, Watch<K, T>> {
  readonly reportsAllObsolete = false;
  readonly #topics: Topics<K, T>;
  readonly #backlog: Backlog<Watch<K, T>>;
  /** Includes removed watches that still wait, so that adding one back does not queue it twice. */
  readonly #watches = new Map<Topic<K, T>, Watch<K, T>>();
  /** `updates`, less the current counts of the topics that it follows. */
  #updatesOffset = 0;

  constructor(topics: Topics<K, T>, backlog: Backlog<Watch<K, T>>) {
    this.#topics = topics;
    this.#backlog = backlog;
  }

  get updates(): number {
    let updates = this.#updatesOffset;
    for (const watch of this.#watches.values())
      if (!watch.isRemoved) updates += watch.topic.updates;
    return updates;
  }

  add(key: K): void {
    const known = this.#watchOf(key);
    if (known && !known.isRemoved) return;
    const topic = known?.topic ?? this.#topics.acquire(key);
    this.#updatesOffset += (topic.entry ? 1 : 0) - topic.updates;
    if (known) {
      known.isRemoved = false;
      return;
    }
    const backlog = this.#backlog;
    const watch: Watch<K, T> = {
      topic,
      backlog,
      given: NOTHING,
      position: QUEUED,
      isRemoved: false,
    };
    this.#watches.set(topic, watch);
    if (topic.entry) backlog.enqueue(watch);
    else topic.addIdle(watch);
  }

  remove(key: K): void {
    const watch = this.#watchOf(key);
    if (!watch || watch.isRemoved) return;
    watch.isRemoved = true;
    this.#updatesOffset += watch.topic.updates;
    if (watch.position === QUEUED) {
      if (watch.given === NOTHING) this.#backlog.markObsolete();
      return;
    }
    watch.topic.removeIdle(watch);
    if (watch.given === NOTHING) this.#discard(watch);
    else this.#backlog.enqueue(watch);
  }

  catchUp(): void {}

  sleep(): void {}

  keyOf(watch: Watch<K, T>): K {
    return watch.topic.key;
  }

  entryOf(watch: Watch<K, T>): Entry<T> | undefined {
    return watch.isRemoved ? undefined : watch.topic.entry;
  }

  givenOf(watch: Watch<K, T>): Given<T> {
    return watch.given;
  }

  settle(watch: Watch<K, T>, given: Given<T>): void {
    watch.given = given;
    if (watch.isRemoved) this.#discard(watch);
    else watch.topic.addIdle(watch);
  }

  recheck(needsChange: (entry: Entry<T>, isGiven: boolean) => boolean): void {
    for (const watch of this.#watches.values()) {
      const { topic, position, given } = watch;
      if (position === QUEUED || !topic.entry || !needsChange(topic.entry, given !== NOTHING))
        continue;
      topic.removeIdle(watch);
      this.#backlog.enqueue(watch);
    }
  }

  leave(): void {
    this.#updatesOffset = this.updates;
    for (const watch of this.#watches.values()) {
      if (watch.position !== QUEUED) watch.topic.removeIdle(watch);
      this.#discard(watch);
    }
  }

  #watchOf(key: K): Watch<K, T> | undefined {
    const topic = this.#topics.get(key);
    return topic && this.#watches.get(topic);
  }

  #discard(watch: Watch<K, T>): void {
    this.#watches.delete(watch.topic);
    this.#topics.release(watch.topic);
  }
}
