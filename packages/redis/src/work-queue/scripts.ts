import { createScript, type Script } from '../connection/script.ts';
import clear from './lua/clear.lua';
import clearFailed from './lua/clear-failed.lua';
import close from './lua/close.lua';
import remove from './lua/delete.lua';
import end from './lua/end.lua';
import failed from './lua/failed.lua';
import failures from './lua/failures.lua';
import failuresToRetry from './lua/failures-to-retry.lua';
import has from './lua/has.lua';
import inspect from './lua/inspect.lua';
import leases from './lua/leases.lua';
import list from './lua/list.lua';
import merging from './lua/merging.lua';
import pages from './lua/pages.lua';
import partition from './lua/partition.lua';
import pruneFailed from './lua/prune-failed.lua';
import push from './lua/push.lua';
import pushReceipt from './lua/push-receipt.lua';
import records from './lua/records.lua';
import renew from './lua/renew.lua';
import retryFailed from './lua/retry-failed.lua';
import take from './lua/take.lua';
import transition from './lua/transition.lua';

/** No list in one call is longer: Lua's `unpack` has a limit, and a script holds up the server. */
export const MAX_ITEMS = 500;
/** A call takes no more items once their values add up to this many characters. */
export const MAX_TEXT = 2 ** 22;

const ON_FAILURES = [partition, transition, pages, failures];
const ON_ENTRIES = [...ON_FAILURES, records, leases];

const PARTS = {
  push: [...ON_ENTRIES, merging, push],
  pushReceipt: [partition, transition, merging, pushReceipt],
  take: [...ON_ENTRIES, take],
  end: [...ON_ENTRIES, merging, end],
  renew: [...ON_ENTRIES, renew],
  has: [partition, has],
  delete: [...ON_ENTRIES, remove],
  clear: [partition, transition, clear],
  inspect: [...ON_ENTRIES, inspect],
  list: [...ON_ENTRIES, list],
  failed: [...ON_FAILURES, failed],
  failuresToRetry: [...ON_FAILURES, failuresToRetry],
  retryFailed: [...ON_ENTRIES, merging, retryFailed],
  clearFailed: [...ON_FAILURES, clearFailed],
  pruneFailed: [...ON_FAILURES, pruneFailed],
  close: [close],
};

export type ScriptName = keyof typeof PARTS;

/** The callers of these rely on nothing that they write. */
const READS: readonly ScriptName[] = [
  'has',
  'inspect',
  'list',
  'failed',
  'failuresToRetry',
  'pruneFailed',
  'close',
];

/** For each command that takes more than a key, as many arguments as Redis wants to check it. */
const ARGUMENTS: Record<string, number> = {
  HDEL: 1,
  HEXISTS: 1,
  HGET: 1,
  HMGET: 1,
  LINDEX: 1,
  RPUSH: 1,
  ZREM: 1,
  HSET: 2,
  ZADD: 2,
  ZCOUNT: 2,
  ZRANGE: 2,
  ZREMRANGEBYRANK: 2,
  ZREMRANGEBYSCORE: 2,
};

/** The script's opening reads these, so it fails before its first write if one is refused. */
const READ_FIRST = ['TIME', 'HMGET', 'HLEN', 'ZCARD'];

/** Lua that refuses the call unless the ACL allows every command of the script. */
function checkCommands(body: string): string {
  const used = new Set(Array.from(body.matchAll(/\bcall\('(\w+)'/g), ([, command]) => command!));
  for (const command of READ_FIRST) used.delete(command);
  return Array.from(used, (command) => {
    const check = `redis.acl_check_cmd('${command}', KEYS[1]${", '0'".repeat(ARGUMENTS[command] ?? 0)})`;
    return `if not ${check} then return redis.error_reply('NOPERM keyq needs the command ${command}') end`;
  }).join('\n');
}

const built = new Map<ScriptName, Script>();

export function script(name: ScriptName): Script {
  let found = built.get(name);
  if (!found) {
    // A full Redis refuses a push before it starts, and lets workers go on making room.
    const shebang = name === 'push' ? '#!lua' : '#!lua flags=allow-oom';
    const body = PARTS[name].join('\n');
    const check = PARTS[name].includes(transition) ? checkCommands(body) : '';
    found = createScript([shebang, check, body].join('\n'), !READS.includes(name));
    built.set(name, found);
  }
  return found;
}
