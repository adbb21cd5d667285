import type { Dial } from '../link.ts';
import type { Topology } from './topology.ts';

const ADDRESS = 'primary';

/** One address, which may be a name or a proxy that is moved to another server. */
export function fixedTopology(dial: Dial): Topology {
  return {
    isFixed: true,
    dial: (_address, settings) => dial(settings),
    discover: async () => {},
    primaryOf: () => ADDRESS,
    primaries: () => [ADDRESS],
    refresh() {},
    close() {},
  };
}
