/**
 * The items of a source, which is told to return the moment that the signal aborts. A loop could
 * tell it only after its next item, which would be lost, and might never come.
 */
export function untilAborted<T>(source: AsyncIterable<T>, signal: AbortSignal): AsyncIterable<T> {
  // A list of events has nothing to wait for.
  if (!source[Symbol.asyncIterator]) return source;
  const iterator = source[Symbol.asyncIterator]();
  let isOver = false;
  const finish = async (): Promise<IteratorResult<T>> => {
    const wasOver = isOver;
    isOver = true;
    if (!wasOver) await iterator.return?.();
    return { done: true, value: undefined };
  };
  // Nobody is left to hear of an error.
  const abandon = (): void => void finish().catch(() => {});
  if (signal.aborted) abandon();
  else signal.addEventListener('abort', abandon);
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => (isOver ? finish() : iterator.next()),
      return: finish,
    }),
  };
}
