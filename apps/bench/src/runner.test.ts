import { expect, it } from 'vitest';
import { formatTargets, replaceSection } from './report.ts';
import { assertAgreement } from './runner.ts';

const rounds = (...results) => results.map((result, i) => [`c${i}`, { result }]);

it('times only contenders that agree on a result', () => {
  const floor = ['floor', { result: 0, unchecked: true }];
  expect(() => assertAgreement('row', [floor, ...rounds([1], [1])])).not.toThrow();
  expect(() => assertAgreement('row', rounds(1, 2))).toThrow('c0 gave 1, c1 gave 2');
  expect(() => assertAgreement('row', rounds(undefined, undefined))).toThrow('Cannot time "row"');
});

it.each([
  [{ measured: 2.5, atLeast: 2.5 }, '| met'],
  [{ measured: 2.49, atLeast: 2.5 }, '| **missed**'],
  [{ measured: 65, atMost: 64 }, '| **missed**'],
  [{ measured: Number.NaN, atMost: 64 }, '| **missed**'],
])('judges %j', (target, verdict) => {
  expect(formatTargets([{ name: 't', unit: '×', ...target }])).toContain(verdict);
});

it("replaces one suite's section of the page", () => {
  const page = (text) => `before <!-- bench:a -->${text}<!-- /bench:a --> after`;
  expect(replaceSection(page('old'), 'a', 'new')).toBe(page('\n\nnew\n\n'));
  expect(() => replaceSection(page(''), 'b', '')).toThrow('no <!-- bench:b --> section');
});
