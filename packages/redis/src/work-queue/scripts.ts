import { createScript, type Script } from '../connection/script.ts';
import clear from './lua/clear.lua';
import clearFailed from './lua/clear-failed.lua';
import remove from './lua/delete.lua';
import end from './lua/end.lua';
import failed from './lua/failed.lua';
import has from './lua/has.lua';
import inspect from './lua/inspect.lua';
import leases from './lua/leases.lua';
import merging from './lua/merging.lua';
import partition from './lua/partition.lua';
import push from './lua/push.lua';
import records from './lua/records.lua';
import renew from './lua/renew.lua';
import retryFailed from './lua/retry-failed.lua';
import take from './lua/take.lua';

/** No list in one call is longer: Lua's `unpack` has a limit, and a script holds up the server. */
export const MAX_ITEMS = 500;
/** A call takes no more items once their values add up to this many characters. */
export const MAX_TEXT = 2 ** 22;

const PARTS = {
  push: [records, merging, push],
  take: [records, leases, take],
  end: [records, leases, merging, end],
  renew: [records, leases, renew],
  has: [has],
  delete: [records, remove],
  clear: [clear],
  clearFailed: [clearFailed],
  inspect: [records, leases, inspect],
  failed: [failed],
  retryFailed: [records, merging, retryFailed],
};

export type ScriptName = keyof typeof PARTS;

const READS: readonly ScriptName[] = ['has', 'inspect', 'failed'];

const built = new Map<ScriptName, Script>();

export function script(name: ScriptName): Script {
  let found = built.get(name);
  if (!found) {
    // A full Redis refuses a push before it starts, and lets workers go on making room.
    const shebang = name === 'push' ? '#!lua' : '#!lua flags=allow-oom';
    const source = [shebang, partition, ...PARTS[name]].join('\n');
    found = createScript(source, !READS.includes(name));
    built.set(name, found);
  }
  return found;
}
