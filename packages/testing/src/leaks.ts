import { settle } from './promises.ts';

/** Collects garbage. A `WeakRef` holds its target until the current task ends, so this ends it. */
export async function collectGarbage(): Promise<void> {
  const { gc } = globalThis as { gc?: () => void };
  if (!gc) throw new Error('Cannot collect garbage: start the runtime with --expose-gc');
  await settle();
  gc();
  await settle();
  gc();
}

/** Hands a new object to `use`, and returns a weak reference to it. */
export function weakly(use: (object: object) => unknown): WeakRef<object> {
  const object = {};
  use(object);
  return new WeakRef(object);
}

/** How many of the objects survive a collection. */
export async function survivors(references: WeakRef<object>[]): Promise<number> {
  await collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}

/** The bytes still in use after `work`, beyond those before it. */
export async function heapGrowth(work: () => unknown): Promise<number> {
  const used = async (): Promise<number> => {
    await collectGarbage();
    if (typeof process === 'undefined') {
      return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory
        .usedJSHeapSize;
    }
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = await used();
  await work();
  return (await used()) - before;
}

/** An `AbortController` that counts its signal's listeners. */
export class CountingController extends AbortController {
  readonly #listeners = new Set<unknown>();

  constructor() {
    super();
    const { signal } = this;
    const add = signal.addEventListener.bind(signal);
    const remove = signal.removeEventListener.bind(signal);
    signal.addEventListener = (...args: Parameters<typeof add>) => {
      this.#listeners.add(args[1]);
      add(...args);
    };
    signal.removeEventListener = (...args: Parameters<typeof remove>) => {
      this.#listeners.delete(args[1]);
      remove(...args);
    };
  }

  get listeners(): number {
    return this.#listeners.size;
  }
}
