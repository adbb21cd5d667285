import { isDeepStrictEqual } from 'node:util';
import { until } from '../../../packages/testing/src/servers/redis-server.mjs';
import { SOURCES, VIEWS } from './keys.mjs';

/** Throws unless `actual` has exactly the states of `expected`. */
export function assertSameStates(who, actual, expected) {
  for (const key of new Set([...Object.keys(actual), ...Object.keys(expected)])) {
    if (!(key in expected)) throw new Error(`${who} has the ghost ${key}`);
    if (!(key in actual)) throw new Error(`${who} lacks ${key}`);
    if (isDeepStrictEqual(actual[key], expected[key])) continue;
    throw new Error(
      `${who} has ${JSON.stringify(actual[key])}, not ${JSON.stringify(expected[key])}`,
    );
  }
}

/** The states of all publishers. A key that two have may be that of either: the one in `chosen`. */
export function statesOf(published, chosen) {
  const expected = {};
  for (const state of published.flat()) {
    const { key } = state;
    if (!(key in expected) || isDeepStrictEqual(state, chosen[key])) expected[key] = state;
  }
  return expected;
}

function within({ keys, filter }, states) {
  const passes = ([key, state]) => (keys?.includes(key) ?? true) && (filter?.(state) ?? true);
  return Object.fromEntries(Object.entries(states).filter(passes));
}

/**
 * Stops the feeds, and waits until every view of every follower, and then Redis, equal their states.
 * Nothing is flushed before that: publishers and followers must find a loss by themselves.
 */
export async function convergence(processes) {
  const publishers = SOURCES.flatMap((source) => processes.withRole(source));
  const followers = processes.withRole('follower');
  const published = await Promise.all(publishers.map((member) => member.call('hold')));
  await until('the followers have the states of the publishers', async () => {
    let expected;
    for (const follower of followers) {
      const views = await follower.call('views');
      if (!views) throw new Error(`${follower.name} is not synced`);
      expected ??= statesOf(published, views.everything);
      for (const [name, options] of Object.entries(VIEWS)) {
        assertSameStates(
          `The ${name} view of ${follower.name}`,
          views[name],
          within(options, expected),
        );
      }
    }
    assertSameStates('Redis', await followers[0].call('stored'), expected);
    return true;
  });
  await until('the publishers can flush', () =>
    Promise.all(publishers.map((it) => it.call('flush'))),
  );
  await Promise.all(publishers.map((member) => member.call('resume')));
  return published.flat().length;
}
