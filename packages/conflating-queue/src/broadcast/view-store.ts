import type { QueueStats, Store } from '@keyq/async';
import { type AsyncContext, captureContext, runInContext } from '@keyq/async/internal';
import { Deque } from '@keyq/keyed-index';
import type { ChangeMaker, Filter } from './change-maker.ts';
import { type ItemQueue, NOTHING, type Scope } from './scope.ts';
import type { Change } from './watchable.ts';

/** An array this short is kept when it empties, so that steady traffic allocates nothing. */
const KEPT_LENGTH = 64;

/** `#syncedAt` before the end of the snapshot is known, and once `synced` has been taken. */
const UNPLACED = -1;
const TAKEN = -2;

/**
 * What waits for one view: `reset`, keys in the order in which its scope queued them, and `synced`
 * among those. A key becomes a change only when it is taken, and may turn out to need none.
 */
export class ViewStore<K, T, I> implements Store<Change<K, T>>, ItemQueue<I> {
  /** The view itself. A closure would cost each wake two more cache misses. */
  queue: { notify(): void } | undefined;
  readonly scope: Scope<K, T, I>;
  readonly #maker: ChangeMaker<K, T>;
  readonly #source: { readonly isSynced: boolean };
  /** That of whoever set the filter: the push that wakes the view may be another request's. */
  #context: AsyncContext | undefined;
  /** In use from `#head` to `#tail`. The rest holds `undefined`, so that nothing is retained. */
  #items: (I | undefined)[] = [];
  #head = 0;
  #tail = 0;
  #obsolete = 0;
  #needsReset = true;
  /** `synced` comes before the item at this index. Placed when `reset` is taken, or later. */
  #syncedAt = UNPLACED;
  /** What waited when it left its source. Once set, nothing else is used. */
  #frozen: Deque<Change<K, T>> | undefined;
  /** Was it empty when last asked, with no change since? A consumer waits only after that. */
  #isAsleep = false;
  #isWaking = false;
  /**
   * May changes come straight from the scope, without being queued here? Only after `synced` has
   * been taken, while nothing is queued, and if the states need no filter, copy or patch.
   */
  #isDirect = false;
  #enqueued = 0;
  #rejected = 0;
  #taken = 0;
  #peakSize = 0;

  constructor(
    createScope: (itemQueue: ItemQueue<I>) => Scope<K, T, I>,
    maker: ChangeMaker<K, T>,
    source: { readonly isSynced: boolean },
  ) {
    this.scope = createScope(this);
    this.#maker = maker;
    this.#source = source;
  }

  /** 0 if nothing can be taken, and otherwise 1. That is all that waiting needs: see `count`. */
  get size(): number {
    // The queue asks as it wakes. To look then would run the filter inside a push.
    if (this.#isWaking === true) return 1;
    if (this.#isAsleep === true) return 0;
    if (this.#isDirect === true && this.scope.hasState!()) return 1;
    if (this.#frozen !== undefined) return this.#frozen.size > 0 || this.#maker.failure ? 1 : 0;
    if (this.#needsReset === true) return 1;
    if (this.#context === undefined ? this.#findChange() : this.#inContext(this.#findChange, 0))
      return 1;
    this.#isAsleep = true;
    this.scope.sleep();
    return 0;
  }

  /** Counts changes to keys. `reset` and `synced` are not pushed by anyone. */
  get stats(): QueueStats {
    if (!this.#frozen) this.#catchUp();
    const pushed = Math.max(this.scope.updates, this.#enqueued);
    return {
      pushed,
      added: this.#enqueued - this.#rejected,
      conflated: pushed - this.#enqueued,
      rejected: this.#rejected,
      dropped: 0,
      taken:
        this.#taken - (this.#frozen ? [...this.#frozen].filter((it) => 'key' in it).length : 0),
      peakSize: this.#peakSize,
    };
  }

  /** How many changes `drain` would give, and one more for an error of the filter. */
  count(): number {
    let count = this.#frozen?.size;
    if (count === undefined) {
      this.#catchUp();
      const isKnown = this.scope.reportsAllObsolete && this.#maker.sendsEveryState;
      if (!isKnown) this.#inContext(this.#prune, 0);
      const hasSynced = this.#syncedAt !== TAKEN && this.#source.isSynced;
      count = this.#tail - this.#head - this.#obsolete + +this.#needsReset + +hasSynced;
    }
    return count + (this.#maker.failure ? 1 : 0);
  }

  enqueue(item: I): void {
    this.#isDirect = false;
    this.#items[this.#tail++] = item;
    this.#enqueued++;
  }

  reverseLast(count: number): void {
    const items = this.#items;
    for (let low = this.#tail - count, high = this.#tail - 1; low < high; low++, high--) {
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
  }

  markObsolete(): void {
    this.#obsolete++;
  }

  wake(): void {
    if (this.#isAsleep === false) return;
    this.#isAsleep = false;
    this.#isWaking = true;
    this.queue?.notify();
    this.#isWaking = false;
  }

  setFilter(filter: Filter<T> | undefined): void {
    this.#isDirect = false;
    this.#maker.setFilter(filter);
    this.#context = filter && captureContext();
    // Until `reset` is taken, every key waits.
    if (this.#needsReset && this.#rejected === 0) return;
    this.#catchUp();
    this.scope.recheck((entry, isGiven) => this.#maker.passes(entry) !== isGiven);
  }

  /** To call after changing the scope from outside. */
  refresh(): void {
    this.#dropObsolete();
    this.wake();
  }

  peek(): Change<K, T> | undefined {
    if (this.#frozen) return this.#frozen.peek();
    if (this.#needsReset) return { type: 'reset' };
    this.#isDirect = false;
    if (this.size === 0) return undefined;
    if (this.#head === this.#syncedAt) return { type: 'synced' };
    if (this.#head === this.#tail) return undefined;
    return runInContext(this.#context, () => this.#changeOf(this.#items[this.#head]!));
  }

  shift(): Change<K, T> | undefined {
    return this.drain(1)[0];
  }

  drain(max = Infinity): Change<K, T>[] {
    if (max === 0) return [];
    const states = this.#isDirect === true ? this.scope.takeStates!(max) : undefined;
    if (states !== undefined) {
      this.#enqueued += states.length;
      this.#taken += states.length;
      if (states.length > this.#peakSize) this.#peakSize = states.length;
      return states;
    }
    this.#throwFailure();
    const changes =
      this.#frozen?.drain(max) ??
      (this.#context === undefined ? this.#take(max) : this.#inContext(this.#take, max));
    if (changes.length === 0) this.#throwFailure();
    return changes;
  }

  clear(): void {
    this.#maker.failure = undefined;
    if (this.#frozen) {
      this.#taken = this.stats.taken;
      this.#frozen.clear();
      return;
    }
    this.#needsReset = false;
    this.#catchUp();
    if (this.#syncedAt !== UNPLACED) this.#syncedAt = TAKEN;
    const { scope } = this;
    while (this.#head < this.#tail) {
      const item = this.#pop();
      scope.settle(item, scope.entryOf(item) ? scope.givenOf(item) : NOTHING);
    }
    this.#trim();
  }

  /** Stops following a source that goes on. What waits is made now, and so stays as it is. */
  freeze(): void {
    const frozen = new Deque<Change<K, T>>();
    for (;;) {
      try {
        const changes = this.#inContext(this.#take, Infinity);
        if (changes.length === 0) break;
        for (const change of changes) frozen.push(change);
      } catch (error) {
        // Closing never throws. The state that `copy` refuses is left out, and a consumer told.
        this.#maker.failure ??= { error };
        this.#pop();
      }
    }
    this.#frozen = frozen;
    this.#isAsleep = this.#isDirect = false;
    this.scope.leave();
  }

  #inContext<R>(method: (this: this, max: number) => R, max: number): R {
    return runInContext(this.#context, () => method.call(this, max));
  }

  #catchUp(): void {
    this.scope.catchUp();
    if (this.#syncedAt === UNPLACED && !this.#needsReset && this.#source.isSynced) {
      this.#syncedAt = this.#tail;
    }
    if (this.#obsolete > KEPT_LENGTH) this.#dropObsolete();
    if (this.#tail - this.#head > this.#peakSize) this.#peakSize = this.#tail - this.#head;
  }

  /** Discards the keys at the front that need no change. Is anything left to take? */
  #findChange(): boolean {
    this.#catchUp();
    while (this.#head !== this.#syncedAt && this.#head < this.#tail) {
      if (this.#hasChange(this.#items[this.#head]!)) return true;
      this.#reject(this.#pop());
    }
    this.#trim();
    return this.#head === this.#syncedAt || this.#maker.failure !== undefined;
  }

  /** If `copy` throws, its key stays first, and the error waits until it would be all there is. */
  #take(max: number): Change<K, T>[] {
    const changes: Change<K, T>[] = this.#needsReset ? [{ type: 'reset' }] : [];
    this.#needsReset = false;
    this.#catchUp();
    try {
      while (changes.length < max) {
        if (this.#head === this.#syncedAt) {
          this.#syncedAt = TAKEN;
          changes.push({ type: 'synced' });
          continue;
        }
        if (this.#head === this.#tail) break;
        const change = this.#changeOf(this.#items[this.#head]!);
        if (change === undefined) {
          this.#reject(this.#pop());
        } else {
          this.scope.settle(this.#pop(), this.#maker.given);
          this.#taken++;
          changes.push(change);
        }
      }
    } catch (error) {
      if (changes.length === 0) throw error;
    }
    this.#maker.given = NOTHING;
    this.#trim();
    this.#isDirect =
      this.#tail === 0 &&
      this.#syncedAt === TAKEN &&
      this.#maker.isPlain &&
      this.scope.takeStates !== undefined;
    return changes;
  }

  #dropObsolete(): void {
    if (this.#obsolete * 2 > this.#tail - this.#head + KEPT_LENGTH) this.#inContext(this.#prune, 0);
  }

  /** Discards every key that needs no change. */
  #prune(): void {
    const syncedAt = this.#syncedAt;
    const kept: I[] = [];
    for (;;) {
      if (this.#head === syncedAt) this.#syncedAt = kept.length;
      if (this.#head === this.#tail) break;
      const item = this.#pop();
      if (this.#hasChange(item)) kept.push(item);
      else this.#reject(item);
    }
    this.#items = kept;
    this.#head = this.#obsolete = 0;
    this.#tail = kept.length;
  }

  #hasChange(item: I): boolean {
    return this.#maker.hasChange(this.scope.entryOf(item), this.scope.givenOf(item));
  }

  #changeOf(item: I): Change<K, T> | undefined {
    const { scope } = this;
    return this.#maker.make(scope.keyOf(item), scope.entryOf(item), scope.givenOf(item));
  }

  #pop(): I {
    const item = this.#items[this.#head]!;
    this.#items[this.#head++] = undefined;
    return item;
  }

  /** Settles an item that needs no change. */
  #reject(item: I): void {
    const { scope } = this;
    if (this.#obsolete > 0 && scope.entryOf(item) === undefined) this.#obsolete--;
    this.#rejected++;
    scope.settle(item, scope.givenOf(item));
  }

  /** Reuses the front of the array, or gives it back. */
  #trim(): void {
    const head = this.#head;
    if (head === this.#tail) {
      if (this.#items.length > KEPT_LENGTH) this.#items = [];
      this.#obsolete = 0;
    } else if (head > KEPT_LENGTH && head * 2 > this.#tail) {
      this.#items = this.#items.slice(head, this.#tail);
    } else {
      return;
    }
    this.#head = 0;
    this.#tail -= head;
    if (this.#syncedAt >= 0) this.#syncedAt -= head;
  }

  #throwFailure(): void {
    const { failure } = this.#maker;
    if (failure === undefined) return;
    this.#maker.failure = undefined;
    throw failure.error;
  }
}
