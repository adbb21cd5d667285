import { checkCommands } from '../connection/acl-check.ts';
import { cachedScripts, createScript, type Script } from '../connection/script.ts';
import { withoutUnusedFunctions } from '../connection/unused-functions.ts';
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

/** The script's opening reads these, so it fails before its first write if one is refused. */
const READ_FIRST = ['TIME', 'HMGET', 'HLEN', 'ZCARD', 'EXISTS'];

export const script: (name: ScriptName) => Script = /* @__PURE__ */ cachedScripts((name) => {
  // A full Redis refuses a push before it starts, and lets workers go on making room.
  const shebang = name === 'push' ? '#!lua' : '#!lua flags=allow-oom';
  const body = withoutUnusedFunctions(PARTS[name].join('\n'));
  const check = PARTS[name].includes(transition) ? checkCommands(body, READ_FIRST) : '';
  return createScript([shebang, check, body].join('\n'), !READS.includes(name));
});
