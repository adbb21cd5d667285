export { compositeKey, type KeyPart } from './composite-key.ts';
export { Deque } from './deque.ts';
export { Heap, type HeapEntry } from './heap.ts';
export { KeyedHeap } from './keyed-heap.ts';
export { KeyedIndex, MAX_ENTRIES } from './keyed-index.ts';
export { stableKey } from './stable-key.ts';
