import { expect, it, vi } from 'vitest';
import { ChangeLog } from './change-log.ts';

function setUp(maxRetired) {
  const log = new ChangeLog(maxRetired);
  const join = () => {
    const reader = { cursor: log.version, wake: vi.fn() };
    log.readers.add(reader);
    return reader;
  };
  /** Retires a key, and returns the retired states that the log then holds, oldest first. */
  const retire = (entry) => {
    log.update(entry, entry.state);
    log.retire(entry);
    const held = [];
    for (let at = entry; at; at = at.older) if (at.retired) held.unshift(at.state);
    return held;
  };
  const churn = (count) => Array.from({ length: count }, () => retire(log.add('x')).length);
  return { log, join, retire, churn };
}

it('keeps no retired entry that nobody is to read', () => {
  const { log, join, churn } = setUp(5);
  log.leave(join());
  expect([churn(3), log.read({ cursor: 0 })]).toEqual([[1, 1, 1], []]);
});

it('sweeps down to maxRetired, as seldom as pays for walking the live keys', () => {
  const { log, join, churn } = setUp(2);
  const reader = join();
  for (const state of 'abc') log.add(state);
  expect(churn(10)).toEqual([1, 2, 3, 2, 3, 4, 5, 6, 2, 3]);
  log.read(reader);
  expect(churn(4)).toEqual([1, 2, 3, 2]);
});

it('sweeps as seldom as pays for sorting the readers', () => {
  const { join, churn } = setUp(1);
  for (let i = 0; i < 4; i++) join();
  expect(churn(6)).toEqual([1, 1, 2, 3, 4, 1]);
});

it('keeps through a sweep each final state for which some reader looked during its life', () => {
  const { log, join, retire } = setUp(1);
  join();
  const known = log.add('known');
  const reader = join();
  retire(known);
  retire(log.add('unseen'));
  const alsoKnown = log.add('also known');
  join();
  retire(alsoKnown);
  retire(log.add('already read'));
  join();
  join();
  const sweeps = Array.from({ length: 12 }, (_, i) => retire(log.add(i))).filter(
    (held) => held.length === 3,
  );
  expect(sweeps.map((held) => held.slice(0, 2))).toContainEqual(['known', 'also known']);
  expect(log.read(reader).at(-1).state).toBe('known');
});

it('wakes a sleeper once, and not after it has left', () => {
  const { log, join } = setUp(1);
  const readers = [join(), join()];
  for (const reader of readers) log.sleep(reader);
  log.leave(readers[1]);
  for (const state of 'ab') log.add(state);
  expect(readers.map(({ wake }) => wake.mock.calls.length)).toEqual([1, 0]);
});

it('gives known keys by last change, then new keys by creation, whichever have been forgotten', () => {
  const { log, join, retire } = setUp(5);
  const [a, b] = [...'ab'].map((state) => log.add(state));
  const cursor = log.version;
  const [c, d, e, f, g] = [...'cdefg'].map((state) => log.add(state));
  for (const entry of [f, b, c, a]) log.update(entry, entry.state);
  for (const entry of [e, d, g]) retire(entry);
  log.add('h');
  const reader = Object.assign(join(), { cursor });
  const states = log.read(reader).map(({ state }) => state);
  expect(states.reverse().join('')).toBe('bacfh');
  expect(
    [d, e, g]
      .flatMap(({ previousCreated, nextCreated }) => [previousCreated, nextCreated])
      .filter(Boolean),
  ).toEqual([]);
});
