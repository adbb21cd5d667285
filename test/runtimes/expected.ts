import { join } from 'node:path';

export const TOUR = join(import.meta.dirname, 'tour.mjs');

/** What the tour prints, in every runtime. */
export const EXPECTED = {
  'keyed-index': [10_000, 20_000],
  async: ['TimeoutError', 'AbortError'],
  'conflating-queue': Array(4).fill(['a2', 'b1']),
  uniqueue: ['added', 'added', 'duplicate'],
  'scheduled-queue': [['added', 'replaced', 'full'], { key: 'a', value: 2 }, true],
  'unbounded-buffer': ['high', 'low'],
  pool: [true, false],
  'work-queue': 'older newer',
  workers: [['a2', 'b1'], 7],
  controller: ['a2', 'b1'],
  threads: [[1, 6]],
  cache: ['a 1', 'a 1'],
};
