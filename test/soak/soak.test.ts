import { seed } from '@keyq/testing/property';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { expect, it } from 'vitest';
import { soak } from './run.mjs';

const backends = ['sqlite', ...(hasRedis('the soak on Redis') ? ['redis'] : [])];
/** These are quick, and need no program but Redis. */
const only = /kill|pause-worker|backup|read-files|cut|lose|memory-volatile-lru|restart/;

it.concurrent.each(backends)(
  `keeps its promises through a short soak on %s, seed ${seed}`,
  async (backend) => {
    const { problems, totals } = await soak({ backend, only, seed: String(seed) });
    expect(problems).toEqual([]);
    expect(totals.merged).toBeGreaterThan(0);
  },
);
