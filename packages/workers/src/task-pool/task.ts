import { captureContext, runInContext } from '@keyq/async/internal';
import type { RunningJob } from '../worker-pool/job.ts';

/** Its signal aborts once every caller has given up, or at the deadline of `stop`. */
export type TaskFunction<R> = (context: { readonly signal: AbortSignal }) => R | PromiseLike<R>;

/** One call of `submit`. The first for a key leads: its function runs, for all who have joined. */
export class Task {
  readonly promise: Promise<unknown>;
  /** In the queue. A task without a key of its own is its own key if it may have to be deleted. */
  key: unknown;
  /** Stops watching the caller's signal. */
  unwatch: (() => void) | undefined;
  /** The task that this one has joined. */
  #leader: Task | undefined;
  /** The tasks that have joined this one, and whose callers still wait. */
  #followers: Set<Task> | undefined;
  readonly #fn: TaskFunction<unknown>;
  /** The submitter's. */
  readonly #context = captureContext();
  /** `undefined` once this task's own caller has been answered. */
  #resolve: ((value: unknown) => void) | undefined;
  #reject!: (reason: unknown) => void;
  #job: RunningJob<unknown, Task> | undefined;

  constructor(fn: TaskFunction<unknown>, key: unknown) {
    this.#fn = fn;
    this.key = key;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  /** The `merge` of a task queue. */
  static join(older: Task, newer: Task): Task {
    if (!older.#isWanted()) return newer;
    older.#followers ??= new Set();
    for (const task of [newer, ...(newer.#followers ?? [])]) {
      task.#leader = older;
      if (task.#resolve) older.#followers.add(task);
    }
    newer.#followers = undefined;
    return older;
  }

  /** Never rejects. */
  async run(job: RunningJob<unknown, Task>): Promise<void> {
    if (!this.#isWanted()) return;
    this.#job = job;
    try {
      this.#answerAll(true, await runInContext(this.#context, this.#fn, job));
    } catch (error) {
      this.#answerAll(false, error);
    }
    job.forgetSignalRead();
  }

  /** Rejects every caller. That is the pool's doing, so it is no fault of theirs to ignore it. */
  discard(reason: unknown): void {
    for (const task of [this, ...(this.#followers ?? [])]) task.promise.catch(() => {});
    this.#answerAll(false, reason);
  }

  /** Rejects this caller only. Returns the leader if that leaves nobody waiting for it. */
  withdraw(reason: unknown): Task | undefined {
    if (!this.#resolve) return undefined;
    this.#answer(false, reason);
    const leader = this.#leader ?? this;
    leader.#followers?.delete(this);
    if (leader.#isWanted()) return undefined;
    leader.#job?.abort(reason);
    return leader;
  }

  #isWanted(): boolean {
    return this.#resolve !== undefined || (this.#followers?.size ?? 0) > 0;
  }

  #answerAll(isValue: boolean, outcome: unknown): void {
    this.#answer(isValue, outcome);
    if (this.#followers) for (const task of this.#followers) task.#answer(isValue, outcome);
  }

  #answer(isValue: boolean, outcome: unknown): void {
    const resolve = this.#resolve;
    if (resolve === undefined) return;
    this.#resolve = undefined;
    if (isValue) resolve(outcome);
    else this.#reject(outcome);
    this.unwatch?.();
  }
}
