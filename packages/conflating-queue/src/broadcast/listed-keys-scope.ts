import type { Entry } from './change-log.ts';
import { type Given, type ItemQueue, NOTHING, type Scope } from './scope.ts';
import type { Topic, Topics, Watch } from './topics.ts';
import type { Change } from './watchable.ts';

/** Follows a list of keys. Their topics queue them as they change. */
export class ListedKeysScope<K, T> implements Scope<K, T, Watch<K, T>> {
  /** The last watch that changed since `catchUp`. A list through the watches touches least memory. */
  #received: Watch<K, T> | undefined;
  #isAsleep = false;
  readonly reportsAllObsolete = false;
  readonly #topics: Topics<K, T>;
  readonly #itemQueue: ItemQueue<Watch<K, T>>;
  /** Includes removed watches that still wait, so that adding one back does not queue it twice. */
  readonly #watches = new Map<Topic<K, T>, Watch<K, T>>();
  /** `updates`, less the current counts of the topics that it follows. */
  #updatesOffset = 0;

  constructor(topics: Topics<K, T>, itemQueue: ItemQueue<Watch<K, T>>) {
    this.#topics = topics;
    this.#itemQueue = itemQueue;
  }

  get updates(): number {
    let updates = this.#updatesOffset;
    for (const watch of this.#watches.values())
      if (!watch.isRemoved) updates += watch.topic.updates;
    return updates;
  }

  add(key: K): void {
    this.catchUp();
    const known = this.#watchOf(key);
    if (known && !known.isRemoved) return;
    const watch = known ?? this.#topics.watch(key, this);
    const { topic } = watch;
    this.#updatesOffset += (topic.entry ? 1 : 0) - topic.updates;
    watch.isRemoved = false;
    if (known) return;
    this.#watches.set(topic, watch);
    if (topic.entry) this.#itemQueue.enqueue(watch);
    else this.settle(watch, NOTHING);
  }

  remove(key: K): void {
    this.catchUp();
    const watch = this.#watchOf(key);
    if (!watch || watch.isRemoved) return;
    watch.isRemoved = true;
    this.#updatesOffset += watch.topic.updates;
    if (watch.given !== NOTHING) {
      if (!watch.isQueued) this.receive(watch);
    } else if (watch.isQueued) {
      this.#itemQueue.markObsolete();
    } else {
      this.#discard(watch);
    }
  }

  receive(watch: Watch<K, T>): void {
    watch.isQueued = true;
    watch.previous = this.#received;
    this.#received = watch;
    if (this.#isAsleep === false) return;
    this.#isAsleep = false;
    this.#itemQueue.wake();
  }

  catchUp(): void {
    let watch = this.#received;
    if (watch === undefined) return;
    this.#received = undefined;
    let count = 0;
    while (watch !== undefined) {
      const previous: Watch<K, T> | undefined = watch.previous;
      watch.previous = undefined;
      this.#itemQueue.enqueue(watch);
      watch = previous;
      count++;
    }
    if (count > 1) this.#itemQueue.reverseLast(count);
  }

  hasState(): boolean {
    return this.#received !== undefined && this.entryOf(this.#received) !== undefined;
  }

  takeStates(max: number): Change<K, T>[] | undefined {
    let count = 0;
    for (let watch = this.#received; watch !== undefined; watch = watch.previous) {
      if (++count > max || this.entryOf(watch) === undefined) return undefined;
    }
    const changes = new Array<Change<K, T>>(count);
    for (let watch = this.#received; watch !== undefined; ) {
      const { topic, previous } = watch;
      changes[--count] = { type: 'set', key: topic.key, value: topic.entry!.state };
      watch.previous = undefined;
      this.settle(watch, undefined);
      watch = previous;
    }
    this.#received = undefined;
    return changes;
  }

  sleep(): void {
    this.#isAsleep = true;
  }

  keyOf(watch: Watch<K, T>): K {
    return watch.topic.key;
  }

  entryOf(watch: Watch<K, T>): Entry<T> | undefined {
    return watch.isRemoved === true ? undefined : watch.topic.entry;
  }

  givenOf(watch: Watch<K, T>): Given<T> {
    return watch.given;
  }

  settle(watch: Watch<K, T>, given: Given<T>): void {
    watch.given = given;
    watch.isQueued = false;
    if (watch.isRemoved === true) this.#discard(watch);
    else watch.topic.hasIdle = true;
  }

  recheck(needsChange: (entry: Entry<T>, isGiven: boolean) => boolean): void {
    for (const watch of this.#watches.values()) {
      const { topic, isQueued, given } = watch;
      if (!isQueued && topic.entry && needsChange(topic.entry, given !== NOTHING))
        this.receive(watch);
    }
  }

  leave(): void {
    this.#updatesOffset = this.updates;
    for (const watch of this.#watches.values()) this.#discard(watch);
  }

  #watchOf(key: K): Watch<K, T> | undefined {
    const topic = this.#topics.get(key);
    return topic && this.#watches.get(topic);
  }

  #discard(watch: Watch<K, T>): void {
    this.#watches.delete(watch.topic);
    this.#topics.unwatch(watch);
  }
}
