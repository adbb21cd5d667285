import type { Clock, PushResult, Queue, WaitOptions } from '@keyq/async';
import fc from 'fast-check';
import { expect } from 'vitest';
import { ManualClock } from '../../manual-clock.ts';
import { type Outcome, observe, settle } from '../../promises.ts';
import { checkProperty } from '../../property.ts';

export interface Entry {
  key: number;
  value: string;
}

/** A real queue, and the rule by which an array imitates its pushes. */
export interface ModelSubject {
  create(options: { clock: Clock; capacity: number }): {
    queue: Queue<unknown>;
    push(entry: Entry): PushResult;
    /** Only for queues that have a capacity. */
    put?(entry: Entry, options: WaitOptions): Promise<PushResult>;
    /** Default: the item is the entry. */
    unwrap?(item: never): Entry;
  };
  /** Pushes into the array, or returns `'full'` if that needs room and there is none. */
  push(entries: Entry[], entry: Entry, hasRoom: boolean): PushResult;
}

interface ModelWait {
  readonly controller: AbortController;
  readonly due: number;
  /** What a put would add. */
  readonly entry?: Entry;
  readonly kind: 'take' | 'ready' | 'put';
  expected: Outcome<unknown>;
}

/** The rules of waiting and closing, over plain arrays. */
class QueueModel {
  entries: Entry[] = [];
  waits: ModelWait[] = [];
  closed = false;

  constructor(
    readonly subject: ModelSubject,
    readonly capacity: number,
  ) {}

  push(entry: Entry): PushResult {
    if (this.closed) return 'closed';
    return this.subject.push(this.entries, entry, this.entries.length < this.capacity);
  }

  remove(count: number): Entry[] {
    const removed = this.entries.splice(0, count);
    this.admit();
    return removed;
  }

  /** Tries every put in order: one whose key is in by now needs no room. */
  admit(): void {
    for (const wait of this.pending('put')) {
      if (wait.expected.state !== 'pending') continue;
      const result = this.push(wait.entry!);
      if (result === 'closed') wait.expected = { state: 'rejected', reason: 'ClosedError' };
      else if (result !== 'full') wait.expected = { state: 'resolved', value: result };
    }
  }

  serve(wait: ModelWait): void {
    const has = this.entries.length > 0;
    if (!has && !this.closed) return;
    if (wait.kind === 'ready') wait.expected = { state: 'resolved', value: has };
    else if (has) wait.expected = { state: 'resolved', value: this.remove(1)[0] };
    else wait.expected = { state: 'rejected', reason: 'ClosedError' };
  }

  start(wait: ModelWait): void {
    const first = this.pending('take', 'ready').length === 0;
    this.waits.push(wait);
    if (wait.kind === 'put') this.admit();
    else if (first || this.entries.length === 0) this.serve(wait);
  }

  cancel(reason: string, which: (wait: ModelWait) => boolean): void {
    for (const wait of this.pending('take', 'ready', 'put').filter(which)) {
      wait.expected = { state: 'rejected', reason };
    }
  }

  pending(...kinds: ModelWait['kind'][]): ModelWait[] {
    return this.waits.filter(
      (wait) => wait.expected.state === 'pending' && kinds.includes(wait.kind),
    );
  }
}

const step = fc.record({
  action: fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom('push', 'push', 'put', 'put', 'take', 'settle') },
    { weight: 15, arbitrary: fc.constantFrom('ready', 'shift', 'drain', 'abort', 'advance') },
    { weight: 1, arbitrary: fc.constantFrom('clear', 'close', 'shutdown') },
  ),
  key: fc.nat(4),
  amount: fc.nat(3),
  timeout: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
});

/** Compares a queue with the model under random pushes, puts, takes, aborts, timeouts and closes. */
export function checkQueueModel(subject: ModelSubject): Promise<void> {
  const steps = fc.array(step, { maxLength: 80, size: 'max' });
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 4 }), steps, async (limit, run) => {
    const clock = new ManualClock();
    const real = subject.create({ clock, capacity: limit });
    const { queue, unwrap = (item: Entry): Entry => item } = real;
    const entryOf = (item: unknown): Entry => unwrap(item as never);
    const model = new QueueModel(subject, real.put ? limit : Infinity);
    const outcomes: Outcome<unknown>[] = [];

    const compareWaits = async (): Promise<void> => {
      await settle();
      for (const wait of model.pending('take', 'ready')) model.serve(wait);
      expect(outcomes).toEqual(model.waits.map((wait) => wait.expected));
    };

    for (const [turn, { action, key, amount, timeout }] of run.entries()) {
      const entry = { key, value: `${turn};` };
      if (action === 'push' || (action === 'put' && !real.put)) {
        expect(real.push(entry)).toBe(model.push(entry));
      } else if (action === 'put' || action === 'take' || action === 'ready') {
        const controller = new AbortController();
        const options = { signal: controller.signal, timeout };
        const promise: Promise<unknown> =
          action === 'put'
            ? real.put!(entry, options)
            : queue[action](options).then((got) => (action === 'take' ? entryOf(got) : got));
        outcomes.push(observe(promise.catch((error: Error) => Promise.reject(error.name))));
        const due = clock.now() + (timeout ?? Infinity);
        model.start({ kind: action, controller, due, entry, expected: { state: 'pending' } });
      } else if (action === 'shift') {
        const items = queue.isEmpty ? [] : [queue.shift()];
        expect(items.map(entryOf)).toEqual(model.remove(1));
      } else if (action === 'drain') {
        expect(queue.drain(amount).map(entryOf)).toEqual(model.remove(amount));
      } else if (action === 'abort') {
        const wait = model.waits.at(-1 - amount);
        wait?.controller.abort();
        model.cancel('AbortError', (other) => other === wait);
      } else if (action === 'advance') {
        clock.advanceSync(amount);
        model.cancel('TimeoutError', (wait) => wait.due <= clock.now());
      } else if (action === 'settle') {
        await compareWaits();
      } else if (action === 'clear') {
        queue.clear();
        model.remove(Infinity);
      } else {
        model.closed = true;
        model.admit();
        if (action === 'close') queue.close();
        else expect(queue.shutdown().map(entryOf)).toEqual(model.remove(Infinity));
      }
      expect(queue.size).toBe(model.entries.length);
    }
    queue.close();
    model.closed = true;
    model.admit();
    await compareWaits();
    expect(queue.drain().map(entryOf)).toEqual(model.entries);
    expect(clock.timers).toBe(0);
  });
  return checkProperty(property, 300);
}
