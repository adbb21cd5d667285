import { parseArgs } from 'node:util';
import { BACKENDS, soak } from './soak-run.mjs';

const USAGE = `Runs 4 producer and 4 worker processes on one queue, with faults, and audits their logs.

Usage: npm run soak -- [BACKEND...] [--faults N] [--seed TEXT]
  BACKEND   ${BACKENDS.join(', ')} (default: all)
  --faults  how many for each backend (default: 120)
  --seed    fixes the faults and each process's choices (default: the time)`;

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    faults: { type: 'string', default: '120' },
    seed: { type: 'string', default: String(Date.now()) },
    help: { type: 'boolean' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit();
}
const unknown = positionals.find((name) => !BACKENDS.includes(name));
if (unknown) refuse(`There is no backend "${unknown}"`);
if (!/^[1-9]\d*$/.test(values.faults)) refuse(`--faults must be a count, got "${values.faults}"`);

// Exiting, unlike dying of the signal, also ends the servers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

for (const backend of positionals.length > 0 ? positionals : BACKENDS) {
  console.log(`${backend}: ${values.faults} faults, seed ${values.seed}`);
  const plan = { backend, faults: Number(values.faults), seed: values.seed };
  const { faults, problems, ...totals } = await soak(plan).catch((error) => {
    if (error.syscall !== 'spawn redis-server') throw error;
    return refuse('redis-server is not on the PATH. Install it: apt-get install redis-server');
  });
  for (const counts of [faults, totals]) {
    const parts = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
    console.log(`  ${parts.join(', ')}`);
  }
  for (const problem of problems.slice(0, 20)) console.log(`  ${problem}`);
  console.log(problems.length > 0 ? `  FAILED with ${problems.length} problems` : '  passed');
  if (problems.length > 0) process.exitCode = 1;
}
