import { seed } from '@keyq/testing/property';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it } from 'vitest';
import { faultsOf, soak } from './run.mjs';

/** On a group of servers, the faults that one server cannot have. */
const REPLICATED = /failover|reshard|flush-all|replace-publisher/;

describe
  .skipIf(!hasRedis('the soak of state'))
  .concurrent(`a soak of state with seed ${seed}`, () => {
    it.each([
      ['state-redis', /./],
      ['state-sentinel', REPLICATED],
      ['state-cluster', REPLICATED],
    ])('converges after each kind of fault on %s', async (backend, only) => {
      const { problems, faults } = await soak({ backend, only, seed: String(seed) });
      expect(problems).toEqual([]);
      expect(Object.keys(faults).sort()).toEqual(faultsOf(backend, only).sort());
    });
  });
