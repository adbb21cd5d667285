import { systemClock } from '@keyq/async';
import { Deque } from '@keyq/keyed-index';
import type { Awaitable } from '@keyq/work-queue';
import type {
  Claim,
  Ending,
  EndOutcome,
  Inspection,
  PushOutcome,
  Retry,
  Store,
  StoredFailure,
  StoredPush,
  Taken,
  Topic,
} from './store.ts';

/** A call that is made when `run` is, unless that is given a refusal. `run` resolves to any error. */
class Call<R> {
  readonly answer: Promise<R>;
  readonly run: (refusal: unknown) => Promise<unknown>;

  constructor(call: () => Awaitable<R>) {
    let settle: (answer: Promise<R>) => void;
    this.answer = new Promise((resolve) => {
      settle = resolve;
    });
    this.run = (refusal) => {
      settle(refusal ? Promise.reject(refusal) : (async () => call())());
      return this.answer.then(
        () => undefined,
        (error: unknown) => error,
      );
    };
  }
}

/** Many callers' requests, made in one call. */
class BatchedCall<Request, Answer> {
  readonly call: Call<Answer[]>;
  readonly #requests: Request[] = [];

  constructor(send: (requests: Request[]) => Awaitable<Answer[]>) {
    this.call = new Call(() => send(this.#requests));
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
  take?: Call<Taken>;
  other?: Call<unknown>;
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
    return step.pushes.add(pushes);
  }

  end(endings: readonly Ending[]): Promise<EndOutcome[]> {
    const step = this.#openStep();
    step.endings ??= new BatchedCall((all) => this.#store.end(all));
    return step.endings.add(endings);
  }

  take(max: number, token: string): Promise<Taken> {
    if (this.#open?.take) this.#open = undefined;
    const call = new Call(() => this.#store.take(max, token));
    this.#openStep().take = call;
    return call.answer;
  }

  /** Out of turn, so that no backlog of pushes costs a lease. */
  renew(claims: readonly Claim[]): Awaitable<boolean[]> {
    return this.#store.renew(claims);
  }

  has(id: string): Promise<boolean> {
    return this.#alone(() => this.#store.has(id));
  }

  delete(id: string): Promise<boolean> {
    return this.#alone(() => this.#store.delete(id));
  }

  clear(): Promise<number> {
    return this.#alone(() => this.#store.clear());
  }

  inspect(): Promise<Inspected> {
    return this.#alone(() => this.#store.inspect());
  }

  failed(max: number): Promise<StoredFailure[]> {
    return this.#alone(() => this.#store.failed(max));
  }

  retryFailed(retries: readonly Retry[]): Promise<number> {
    return this.#alone(() => this.#store.retryFailed(retries));
  }

  clearFailed(): Promise<number> {
    return this.#alone(() => this.#store.clearFailed());
  }

  watch(topic: Topic, listener: () => void): () => void {
    return this.#store.watch(topic, listener);
  }

  close(): Promise<void> {
    return this.#alone(() => this.#store.close(), Infinity);
  }

  #openStep(): Step {
    this.#open ??= this.#append({ deadline: systemClock.now() + this.#batching.timeout });
    return this.#open;
  }

  #alone<R>(call: () => Awaitable<R>, timeout = this.#batching.timeout): Promise<R> {
    const other = new Call(call);
    this.#open = undefined;
    this.#append({ deadline: systemClock.now() + timeout, other });
    return other.answer;
  }

  #append(step: Step): Step {
    this.#steps.push(step);
    if (!this.#running) void this.#run();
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
      const refusal = outage && systemClock.now() >= step.deadline ? outage : undefined;
      const errors = await Promise.all(calls.map((call) => call?.run(refusal)));
      outage = errors.find((error) => error && this.#batching.isOutage(error));
    }
    this.#running = false;
  }
}
