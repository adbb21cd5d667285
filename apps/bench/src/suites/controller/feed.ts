import { UnboundedBuffer } from '@keyq/unbounded-buffer';

/** Stands in for a watch's connection: what is sent comes out of `chunks`. */
export function createFeed<T>(): {
  send(chunk: T): void;
  chunks(signal: AbortSignal): AsyncIterable<T>;
} {
  const buffer = new UnboundedBuffer<T>();
  return {
    send: (chunk) => void buffer.push(chunk),
    chunks(signal) {
      signal.addEventListener('abort', () => buffer.close());
      return buffer;
    },
  };
}
