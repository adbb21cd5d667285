import { systemClock } from '@keyq/async';
import { captureContext, runInContext } from '@keyq/async/internal';
import { Deque } from '@keyq/keyed-index';
import type { Awaitable } from '@keyq/work-queue';
import { PAGE_BYTES, PAGE_ENTRIES } from './paging.ts';
import type {
  Claim,
  Cursor,
  Ending,
  EndOutcome,
  Inspection,
  LiveState,
  Page,
  Progress,
  PushOutcome,
  RenewOutcome,
  Retry,
  RetryPage,
  Store,
  StoredEntry,
  StoredFailure,
  StoredPush,
  Taken,
  Topic,
} from './store.ts';

/** A step takes no more calls once it has this many pushes. One call is never split. */
const MAX_PUSHES = 5 * PAGE_ENTRIES;
/** Nor once it has this many endings, each of which may rewrite a row and its indexes. */
const MAX_ENDINGS = 250;
/** How long a read keeps its turn behind a write that waits for a lock. */
const READ_BYPASS_AFTER = 100;

/** A call that is made when `run` first is, unless that is given a refusal. `run` resolves to any error. */
class DeferredCall<R> {
  readonly answer: Promise<R>;
  readonly run: (refusal: unknown) => Promise<unknown>;

  constructor(call: () => Awaitable<R>) {
    let settle: ((answer: Promise<R>) => void) | undefined;
    this.answer = new Promise((resolve) => {
      settle = resolve;
    });
    this.run = (refusal) => {
      settle?.(refusal ? Promise.reject(refusal) : (async () => call())());
      settle = undefined;
      return this.answer.then(
        () => undefined,
        (error: unknown) => error,
      );
    };
  }
}

/** Many callers' requests, made in one call. */
class BatchedCall<Request, Answer> {
  readonly call: DeferredCall<Answer[]>;
  readonly #requests: Request[] = [];

  constructor(send: (requests: Request[]) => Awaitable<Answer[]>) {
    this.call = new DeferredCall(() => send(this.#requests));
  }

  get size(): number {
    return this.#requests.length;
  }

  add(requests: readonly Request[]): Promise<Answer[]> {
    const start = this.#requests.length;
    for (const request of requests) this.#requests.push(request);
    const end = this.#requests.length;
    return this.call.answer.then((answers) => answers.slice(start, end));
  }
}

/** Calls that are made together. A step with `other` has nothing else. */
interface Step {
  /** After this, an outage rejects its calls untried. */
  readonly deadline: number;
  endings?: BatchedCall<Ending, EndOutcome>;
  pushes?: BatchedCall<StoredPush, PushOutcome>;
  /** The length of its pushes' values. */
  text?: number;
  take?: DeferredCall<Taken>;
  other?: DeferredCall<unknown>;
}

export interface BatchSettings {
  /** Must let timers and I/O run, or a busy queue would starve them. */
  nextTurn(): Promise<unknown>;
  /** How long the store keeps trying one call. */
  readonly timeout: number;
  /** Does this error say that the store tried for that long in vain? */
  isOutage(error: unknown): boolean;
}

/**
 * Gathers the endings, pushes and take of one turn of the event loop into one step, and makes a
 * step only when the last has been answered. So calls take effect in the order they were made even
 * if the store retries, and the store never has two calls of one kind under way.
 */
export class BatchedStore<Inspected = Inspection> implements Store<Inspected> {
  readonly #store: Store<Inspected>;
  readonly #batching: BatchSettings;
  /** A step serves many callers, so their `merge` runs in the context of none of them. */
  readonly #context = captureContext();
  readonly #steps = new Deque<Step>();
  /** The last of `#steps`, if it may take more. */
  #open: Step | undefined;
  #running = false;

  constructor(store: Store<Inspected>, batching: BatchSettings) {
    this.#store = store;
    this.#batching = batching;
  }

  push(pushes: readonly StoredPush[]): Promise<PushOutcome[]> {
    const step = this.#openStep();
    step.pushes ??= new BatchedCall((all) => this.#store.push(all));
    step.text = pushes.reduce((sum, { value }) => sum + value.length, step.text ?? 0);
    const answer = step.pushes.add(pushes);
    if (step.pushes.size >= MAX_PUSHES || step.text >= PAGE_BYTES) this.#open = undefined;
    return answer;
  }

  end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    const step = this.#openStep();
    step.endings ??= new BatchedCall((all) => this.#store.end(all));
    const answer = step.endings.add(endings);
    if (step.endings.size >= MAX_ENDINGS) this.#open = undefined;
    return answer;
  }

  take(max: number, token: string): Promise<Taken> {
    if (this.#open?.take) this.#open = undefined;
    const call = new DeferredCall(() => this.#store.take(max, token));
    this.#openStep().take = call;
    return call.answer;
  }

  /** Out of turn, so that no backlog of pushes costs a lease. */
  renew(claims: readonly Claim[]): Awaitable<RenewOutcome[]> {
    return this.#store.renew(claims);
  }

  has(id: string): Promise<boolean> {
    return this.#read(() => this.#store.has(id));
  }

  delete(id: string): Promise<boolean> {
    return this.#inOwnStep(() => this.#store.delete(id));
  }

  cancel(id: string): Promise<boolean> {
    return this.#inOwnStep(() => this.#store.cancel(id));
  }

  /** All the pages in one step, or they would remove what a later call pushes. */
  clear(after?: Cursor): Promise<Progress> {
    return this.#inOwnStep(async () => {
      let { count, next } = await this.#store.clear(after);
      while (next) {
        await this.#batching.nextTurn();
        const page = await this.#store.clear(next);
        count += page.count;
        next = page.next;
      }
      return { count };
    });
  }

  inspect(inTurn?: boolean): Promise<Inspected> {
    const call = (): Awaitable<Inspected> => this.#store.inspect();
    return inTurn ? this.#inOwnStep(call) : this.#read(call);
  }

  list(state: LiveState, limit: number, after?: Cursor): Promise<Page<StoredEntry>> {
    return this.#read(() => this.#store.list(state, limit, after));
  }

  failed(limit: number, after?: Cursor): Promise<Page<StoredFailure>> {
    return this.#read(() => this.#store.failed(limit, after));
  }

  failuresToRetry(id: string | undefined, after?: Cursor): Promise<RetryPage> {
    return this.#inOwnStep(() => this.#store.failuresToRetry(id, after));
  }

  retryFailed(retries: readonly Retry[]): Promise<number> {
    return this.#inOwnStep(() => this.#store.retryFailed(retries));
  }

  clearFailed(id: string | undefined, after?: Cursor): Promise<Progress> {
    return this.#inOwnStep(() => this.#store.clearFailed(id, after));
  }

  pruneFailed(after?: Cursor): Promise<Progress> {
    return this.#read(() => this.#store.pruneFailed(after));
  }

  watch(topic: Topic, listener: () => void): () => void {
    return this.#store.watch(topic, listener);
  }

  close(): Promise<void> {
    return this.#inOwnStep(() => this.#store.close(), Infinity);
  }

  #openStep(): Step {
    this.#open ??= this.#append({ deadline: systemClock.now() + this.#batching.timeout });
    return this.#open;
  }

  #inOwnStep<R>(call: () => Awaitable<R>, timeout?: number): Promise<R> {
    return this.#queue(new DeferredCall(call), timeout).answer;
  }

  /** As `#inOwnStep`, but it goes out of turn if an earlier write stays blocked. */
  #read<R>(read: () => Awaitable<R>): Promise<R> {
    if (!this.#running || this.#store.isBlocked === undefined) return this.#inOwnStep(read);
    const call = this.#queue(new DeferredCall(read));
    let cancel: () => void;
    const check = (): void => {
      cancel = systemClock.setTimer(
        () => (this.#store.isBlocked ? call.run(undefined) : check()),
        READ_BYPASS_AFTER,
      );
    };
    check();
    return call.answer.finally(() => cancel());
  }

  #queue<R>(other: DeferredCall<R>, timeout = this.#batching.timeout): DeferredCall<R> {
    this.#open = undefined;
    this.#append({ deadline: systemClock.now() + timeout, other });
    return other;
  }

  #append(step: Step): Step {
    this.#steps.push(step);
    if (!this.#running) void runInContext(this.#context, () => this.#run());
    return step;
  }

  async #run(): Promise<void> {
    this.#running = true;
    let outage: unknown;
    while (this.#steps.size > 0) {
      await this.#batching.nextTurn();
      const step = this.#steps.shift()!;
      if (step === this.#open) this.#open = undefined;
      // Endings go first, or `whileActive: 'ignore'` would drop a push that follows an ack.
      const calls = [step.endings?.call, step.pushes?.call, step.take, step.other];
      // If each step waited out an outage in turn, the backlog would grow for as long as that lasts.
      const left = outage ? step.deadline - systemClock.now() : undefined;
      const refusal = left !== undefined && left <= 0 ? outage : undefined;
      this.#store.limitWait?.(left);
      const errors = await Promise.all(calls.map((call) => call?.run(refusal)));
      outage = errors.find((error) => error && this.#batching.isOutage(error));
    }
    this.#running = false;
  }
}
