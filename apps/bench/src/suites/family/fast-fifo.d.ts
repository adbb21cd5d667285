declare module 'fast-fifo' {
  export default class FastFIFO<T> {
    readonly length: number;
    push(item: T): void;
    shift(): T | undefined;
  }
}
