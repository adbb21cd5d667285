import { checkCommands } from '../connection/acl-check.ts';
import { cachedScripts, createScript, type Script } from '../connection/script.ts';
import claim from './lua/claim.lua';
import log from './lua/log.lua';
import open from './lua/open.lua';
import partition from './lua/partition.lua';
import publisher from './lua/publisher.lua';
import read from './lua/read.lua';
import retire from './lua/retire.lua';
import sweep from './lua/sweep.lua';
import write from './lua/write.lua';

/**
 * The flags and the parts of each script. A full Redis refuses `write` before it starts, and runs
 * the rest, so that deletions can make room. `read` also runs on a replica.
 */
const SCRIPTS = {
  open: ['no-writes', partition, open],
  read: ['no-writes', partition, read],
  claim: ['allow-oom', partition, publisher, claim],
  write: ['', partition, publisher, log, write],
  delete: ['allow-oom', partition, publisher, log, write],
  sweep: ['allow-oom', partition, publisher, log, sweep],
  retire: ['allow-oom', partition, publisher, retire],
};

export type ScriptName = keyof typeof SCRIPTS;

const READ_FIRST = ['HGETALL', 'ZCARD', 'HLEN', 'TIME'];

export const script: (name: ScriptName) => Script = /* @__PURE__ */ cachedScripts((name) => {
  const [flags, ...parts] = SCRIPTS[name];
  const isWrite = flags !== 'no-writes';
  const body = parts.join('\n');
  const check = isWrite ? checkCommands(body, READ_FIRST) : '';
  return createScript([flags ? `#!lua flags=${flags}` : '#!lua', check, body].join('\n'), isWrite);
});
