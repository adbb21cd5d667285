import { seed } from '@keyq/testing/property';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { expect, it } from 'vitest';
import { assertSameStates, statesOf } from './convergence.mjs';
import { soak } from './run.mjs';

const only =
  /^(kill-publisher|cut-off-follower|replace-publisher|restart-empty|restore-dump-paused-publisher)$/;

it.skipIf(!hasRedis('the soak of state'))(
  `converges through a short soak, seed ${seed}`,
  async () => {
    const { problems, faults } = await soak({ backend: 'state-redis', only, seed: String(seed) });
    expect(problems).toEqual([]);
    expect(Object.keys(faults)).toHaveLength(5);
  },
);

it('would notice a ghost, a missing key, and a state that no publisher has', () => {
  const [one, two, three] = [1, 2, 3].map((count) => ({ key: 'k', count }));
  const check = (actual) => () => assertSameStates('f', actual, statesOf([[one], [two]], actual));
  expect(check({ k: two })).not.toThrow();
  expect(check({ k: one, other: one })).toThrow('f has the ghost other');
  expect(check({})).toThrow('f lacks k');
  expect(check({ k: three })).toThrow('"count":3}, not');
});
