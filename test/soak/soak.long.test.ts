import { seed } from '@keyq/testing/property';
import { findProgram } from '@keyq/testing/servers/programs';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it } from 'vitest';
import { FAULTS } from './faults/index.mjs';
import { soak } from './run.mjs';

const hasTools = findProgram(['gcc', 'cc'], 'the soak') && findProgram(['prlimit'], 'the soak');
const backends = hasRedis('the soak on Redis') ? Object.keys(FAULTS) : ['sqlite'];

describe.skipIf(!hasTools).concurrent(`a soak with seed ${seed}`, () => {
  it.each(backends)('keeps its promises through each kind of fault on %s', async (backend) => {
    const { problems, faults, totals } = await soak({ backend, seed: String(seed) });
    expect(problems).toEqual([]);
    expect(Object.keys(faults).sort()).toEqual(Object.keys(FAULTS[backend]).sort());
    expect(totals.merged).toBeGreaterThan(0);
    if (backend !== 'sqlite') expect(totals['lost replies']).toBeGreaterThan(0);
  });
});
