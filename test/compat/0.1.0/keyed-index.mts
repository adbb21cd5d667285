import assert from 'node:assert/strict';
import {
  compositeKey,
  Deque,
  Heap,
  type HeapEntry,
  KeyedHeap,
  KeyedIndex,
  type KeyPart,
  MAX_ENTRIES,
  stableKey,
} from '@keyq/keyed-index';
import { check, has, is } from './check.mjs';

await check('keys', () => {
  const parts: KeyPart[] = ['1', 1, 1n, true, null, undefined, new Date(1)];
  is(new Set<string>(parts.map((part) => compositeKey(part))).size, parts.length);
  is(compositeKey(...parts), compositeKey(...parts));
  assert.notEqual(compositeKey('a:b', 'c'), compositeKey('a', 'b:c'));
  is(stableKey('a'), 'a');
  assert.equal(stableKey(new Date(1)), stableKey(new Date(1)));
  is<number>(MAX_ENTRIES, 2 ** 24);
});

await check('Deque', () => {
  const deque = new Deque<number>();
  for (const n of [2, 3, 4, 5]) deque.push(n);
  deque.unshift(1);
  is([...deque], [1, 2, 3, 4, 5]);
  is([deque.size, deque.peek(), deque.shift(), deque.pop()], [5, 1, 1, 5]);
  is(deque.drain(2), [2, 3]);
  deque.clear();
  is(deque.drain(), []);
});

await check('Heap', () => {
  const heap = new Heap<string>();
  const entry: HeapEntry<string> = heap.add('a', 9);
  const gone = heap.add('gone', 0);
  for (const value of ['b', 'c', 'd']) heap.add(value, 5);
  heap.rerank(entry, 1);
  has(entry, { value: 'a', rank: 1 });
  is([heap.delete(gone), heap.delete(gone)], [true, false]);
  is([heap.size, heap.peekRank()], [4, 1]);
  is([heap.peek(), heap.shift()], ['a', 'a']);
  is(heap.drain(2), ['b', 'c']);
  heap.clear();
  is(heap.drain(), []);
});

await check('KeyedHeap', () => {
  const heap = new KeyedHeap<string, string>();
  is([heap.set('a', 'old', 9), heap.set('a', 'new', 1)], [true, false]);
  is([heap.set(undefined, 'b', 2), heap.set('gone', 'gone', 0)], [true, true]);
  heap.append('c', 3);
  is([heap.has('gone'), heap.delete('gone'), heap.has('gone')], [true, true, false]);
  is([heap.size, heap.peekRank()], [3, 1]);
  is([heap.get('a'), heap.peek(), heap.shift()], ['new', 'new', 'new']);
  is(heap.drain(1), ['b']);
  heap.clear();
  is(heap.drain(), []);
});

await check('KeyedIndex', () => {
  const index = new KeyedIndex<string, number>();
  is([index.set('a', 1), index.set('b', 2), index.set('a', 3)], [true, true, false]);
  is([index.claim('c', 4), index.locate('missing')], [0, 0]);
  const position = index.claim('c', 0);
  is([index.locate('c'), index.valueAt(position)], [position, 4]);
  index.setAt(position, 5);
  is([index.has('b'), index.delete('b'), index.has('b')], [true, true, false]);
  is([index.size, index.get('c'), index.peek()], [2, 5, 3]);
  is(index.peekKey(), 'a');
  is([...index].join(' '), 'a,3 c,5');

  is([index.seal('a'), index.has('a')], [true, false]);
  index.append('d', 6);
  index.unshift('e', 7, true);
  index.unshift('f', 8);
  is(index.entries().join(' '), 'f,8 e,7 a,3 c,5 d,6');
  is(index.entries(true).join(' '), 'e,7 a,3 d,6');
  is(index.sealAll().sort(), [5, 8]);
  is(index.shift(), 8);
  is(index.drain(2), [7, 3]);
  index.clear();
  is(index.drain(), []);
});
