import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FAULTS } from './faults/index.mjs';
import * as queues from './run.mjs';
import { FAULTS as STATE_FAULTS } from './state/faults.mjs';
import * as states from './state/run.mjs';

const BACKENDS = Object.keys({ ...FAULTS, ...STATE_FAULTS });
const soakOf = (backend) => (backend in STATE_FAULTS ? states : queues);
/** How soon after a promotion work must resume. */
const RESUME_WITHIN = 10_000;
const PACKAGES = { 'redis-server': 'redis-server', cc: 'gcc' };
const USAGE = `Runs producer and worker processes on one queue, with faults, and audits their logs.
The state- backends run publishers and followers, and compare their states after each fault.

Usage: npm run soak -- [BACKEND...] [OPTION...]
  BACKEND              ${BACKENDS.join(', ')} (default: all)
  --faults N           how many for each backend (default: 120)
  --only REGEX         only the faults whose names match
  --seed TEXT          fixes the faults and each process's choices (default: the time)
  --checkout FOLDER    tests the packages that are built in another checkout
  --sentinel-defaults  leaves Sentinel's periods as they are, so a failover takes far longer
  --logs FOLDER        writes the events of a run that fails there, as BACKEND.jsonl`;

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    faults: { type: 'string', default: '120' },
    only: { type: 'string', default: '.' },
    seed: { type: 'string', default: String(Date.now()) },
    checkout: { type: 'string' },
    'sentinel-defaults': { type: 'boolean' },
    logs: { type: 'string' },
    help: { type: 'boolean' },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return { ...values, only: new RegExp(values.only), named: positionals };
  } catch (error) {
    return refuse(error.message);
  }
}

const { named, only, seed, logs, ...values } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit();
}
const unknown = named.find((name) => !BACKENDS.includes(name));
if (unknown) refuse(`There is no backend "${unknown}"`);
if (!/^[1-9]\d*$/.test(values.faults)) refuse(`--faults must be a count, got "${values.faults}"`);
const backends = (
  named.length > 0 ? named : values.checkout ? Object.keys(FAULTS) : BACKENDS
).filter((it) => soakOf(it).faultsOf(it, only).length > 0);
if (backends.length === 0) refuse(`No fault matches ${only}`);
const checkout = values.checkout && resolve(values.checkout);
if (checkout && !existsSync(join(checkout, 'packages/redis/dist'))) {
  refuse(`--checkout must be a built checkout of keyq, got "${values.checkout}"`);
}
if (logs && !existsSync(logs)) refuse(`--logs must be a folder that exists, got "${logs}"`);

// Exiting, unlike dying of the signal, also ends the servers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

for (const backend of backends) {
  console.log(`${backend}: ${values.faults} faults, seed ${seed}`);
  const { faults, totals, problems, events } = await soakOf(backend)
    .soak({
      backend,
      seed,
      only,
      faults: Number(values.faults),
      checkout,
      hasSentinelDefaults: values['sentinel-defaults'],
      resumeWithin: RESUME_WITHIN,
      onFault(number) {
        if (number % 50 === 0) console.error(`  ${number} faults`);
      },
    })
    .catch((error) => {
      const program = error.code === 'ENOENT' && error.syscall?.split(' ')[1];
      if (!PACKAGES[program]) throw error;
      return refuse(
        `${program} is not on the PATH. Install it: apt-get install ${PACKAGES[program]}`,
      );
    });
  for (const counts of [faults, totals]) {
    const parts = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
    console.log(`  ${parts.join(', ')}`);
  }
  for (const problem of problems.slice(0, 20)) console.log(`  ${problem}`);
  console.log(problems.length > 0 ? `  FAILED with ${problems.length} problems` : '  passed');
  if (problems.length === 0) continue;
  process.exitCode = 1;
  const lines = () => events.map((event) => `${JSON.stringify(event)}\n`).join('');
  if (logs) writeFileSync(join(logs, `${backend}.jsonl`), lines());
}
// A run that has stalled may still be polling its servers.
process.exit();
