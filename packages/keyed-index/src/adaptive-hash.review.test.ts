// The rules by which the hash changes, one review at a time.
import { describe, expect, it } from 'vitest';
import { AdaptiveHash } from './adaptive-hash.ts';
import { ENDINGS, ROW, UNHASHED, WHOLE } from './hash.ts';

const LENGTH = 10;
const BASE = '-'.repeat(LENGTH);
/** Differs from `BASE` only at these offsets from its end. */
const differing = (...offsets) =>
  Array.from(BASE, (_, at) => (offsets.includes(LENGTH - 1 - at) ? 'x' : '-')).join('');
const sampled = ({ offsets, width }) => [...offsets.subarray(LENGTH * ROW, LENGTH * ROW + width)];

/** A collision that is just costly enough for a change. */
const change = (hash, size, key = differing(7), other = BASE) =>
  hash.review(-2048 - size, size, key, other);

/** How many quiet intervals pass before the hash changes, or `Infinity`. */
function intervalsUntilChange(hash, size) {
  for (let count = 1; count <= 3000; count++) if (hash.review(1024, size)) return count;
  return Infinity;
}

function changed(times) {
  const hash = new AdaptiveHash();
  for (let i = 0; i < times; i++) change(hash, 0);
  return hash;
}

it('changes only once collisions have cost as much as a change, less one for each quiet interval', () => {
  const hash = new AdaptiveHash();
  const collide = (cost) => hash.review(-cost, 100, differing(7), BASE);
  expect([collide(2147), hash.review(1024, 100), collide(1), collide(1)]).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

it.each([
  [4096, [7, 0, 1]],
  [4097, [5, 7, 0, 1, 2]],
  [65_536, [5, 7, 0, 1, 2]],
  [65_537, [8, 6, 5, 7, 0, 1, 2]],
])('with %i entries, samples the offsets %j', (size, offsets) => {
  const hash = new AdaptiveHash();
  hash.review(-1, size, differing(7), BASE);
  change(hash, size, differing(5, 6, 7, 8));
  expect(sampled(hash)).toEqual(offsets);
});

it('samples more once it has learned more than it reads', () => {
  expect([3, 4, 20].map((times) => changed(times).width)).toEqual([3, 4, ROW]);
});

it.each([
  [2, 7],
  [1, 8],
])('keeps its votes only while an excess of %i outlasts a quiet interval', (excess, winner) => {
  const hash = new AdaptiveHash();
  hash.review(-excess, 0, differing(7), BASE);
  hash.review(1024, 0);
  change(hash, 0, differing(8));
  expect(sampled(hash)[0]).toBe(winner);
});

it.each([
  ['strings of two lengths', differing(7), `${BASE}-`],
  ['a string and a list', differing(7), [...BASE]],
  ['a list and a string', [...BASE], differing(7)],
  ['strings that differ out of reach', 'x'.padEnd(257), 'y'.padEnd(257)],
])('reads whole strings from then on if only %s collide', (_, key, other) => {
  const hash = new AdaptiveHash();
  const widths = [() => change(hash, 0, key, other), () => change(hash, 0)].map(
    (step) => step() && hash.width,
  );
  expect(widths).toEqual([WHOLE, WHOLE]);
});

it('reads whole strings after 24 changes in an epoch, and none after 27', () => {
  expect([24, 25, 27, 28].map((times) => changed(times).width)).toEqual([ROW, WHOLE, WHOLE, 0]);
});

describe('at the end of an epoch', () => {
  it.each([
    [25, 0, 1024],
    [28, 4096, 1280],
    [28, 4097, Infinity],
    [24, 0, Infinity],
  ])('after %i changes and with %i entries, starts afresh in %d', (times, size, intervals) => {
    expect(intervalsUntilChange(changed(times), size)).toBe(intervals);
  });

  it('forgets what it had learned', () => {
    const hash = changed(25);
    intervalsUntilChange(hash, 0);
    expect([hash.width, hash.offsets]).toEqual([3, ENDINGS]);
    change(hash, 0);
    expect(sampled(hash)).toEqual([7, 0, 1]);
  });

  it('numbers objects again, having stopped when there were too many', () => {
    const hash = new AdaptiveHash();
    for (let i = 0; i < 8192; i++) hash.of({});
    expect(hash.review(1024, 0)).toBe(false);
    hash.of({});
    expect([hash.review(1024, 0), hash.of({})]).toEqual([true, UNHASHED]);
    expect([intervalsUntilChange(hash, 0), hash.of({}) & 1]).toEqual([1023, 1]);
  });
});
