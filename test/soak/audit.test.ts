import { expect, it } from 'vitest';
import { audit } from './audit.mjs';

const ONE = { 'p:0': 1 };
const pushed = { type: 'pushed', key: 'k', update: 'p:0', at: 0 };
const refused = (isFull) => ({ type: 'rejected', key: 'k', update: 'p:0', isFull });
const taken = (id, at, value = {}) => ({ type: 'taken', id, key: 'k', value, asked: at, at });
const ended = (id, at, held, ending = 'ack') => [
  { type: 'ending', id, ending, at },
  ...(held === undefined ? [] : [{ type: 'ended', id, held }]),
];
const run = (id, at, held, ending?) => [taken(id, at, ONE), ...ended(id, at + 10, held, ending)];
const step = (by) => ({ type: 'clockStep', by, from: 100, to: 101 });
const backup = (updates) => ({ type: 'backup', from: 10, to: 20, updates });
const problemsOf = (events) =>
  audit(events, { leaseTimeout: 500, isDrained: true, resumeWithin: 10_000 }).problems;

it.each([
  ['an update that never ran', [pushed], /was lost/],
  ['an update whose only ack was refused', [pushed, ...run('a', 0, false)], /was lost/],
  [
    'an update that failed and did not run again',
    [pushed, ...run('a', 0, true, 'fail')],
    /was lost/,
  ],
  ['an update merged twice', [taken('a', 0, { 'p:0': 2 })], /counts 2/],
  ['an update that ran after its ack', [...run('a', 0, true), taken('b', 20, ONE)], /ran again/],
  ['a refused update that ran', [refused(true), ...run('a', 0, true)], /lack of room/],
  ['updates out of order', [taken('a', 0, { 'p:1': 1, 'q:0': 1, 'p:0': 1 })], /out of order/],
  ['a lease given before another expired', [taken('a', 0), taken('b', 400)], /two valid/],
  ['the same after a step back', [taken('a', 0), step(-2000), taken('b', 400)], /two valid/],
  [
    'a lease given during a renewed one',
    [taken('a', 0), taken('b', 700), ...ended('a', 900, true)],
    /two valid/,
  ],
  ['a backup without a waiting update', [pushed, backup([]), ...run('a', 30, true)], /backup/],
  ['a slow failover', [{ type: 'failover', resumedAfter: 10_001 }], /resumed 10001 ms/],
])('finds %s', (_, events, problem) => {
  expect(problemsOf(events)).toEqual([expect.stringMatching(problem)]);
});

it.each([
  ["a run after a dead holder's timeout", [pushed, taken('a', 0, ONE), ...run('b', 500, true)]],
  ['a run after an ack without an answer', [pushed, ...run('a', 0), ...run('b', 600, true)]],
  ['an update that ran though an outage rejected it', [refused(false), ...run('a', 0, true)]],
  ['a lease that a step forward ended', [taken('a', 0), step(2000), taken('b', 400)]],
  ['a backup with a waiting update', [pushed, backup(['p:0']), ...run('a', 30, true)]],
  ['a backup without an acked update', [pushed, backup([]), ...run('a', 5, true)]],
])('accepts %s', (_, events) => {
  expect(problemsOf(events)).toEqual([]);
});
