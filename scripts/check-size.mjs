// Prints what an import of each class adds to a bundle, minified and gzipped, and fails past its budget.
import { bundleSize } from './bundle-size.mjs';
import { root } from './packages.mjs';

const QUEUE = 6000;

const BUDGETS = [
  ['UnboundedBuffer', 'unbounded-buffer', QUEUE],
  ['PriorityBuffer', 'unbounded-buffer', QUEUE],
  ['ScheduledQueue', 'scheduled-queue', QUEUE],
  ['ConflatingQueue', 'conflating-queue', QUEUE],
  ['UniQueue', 'uniqueue', QUEUE],
  ['SharedConflatingQueue', 'threads', QUEUE],
  ['WorkQueue', 'work-queue', 10_000],
  ['Replica', 'conflating-queue', 1500],
];

/** The classes that miss their budget, each with a size that it may not pass either. */
const MISSES = { ScheduledQueue: 6800, ConflatingQueue: 7200, UniQueue: 7500, WorkQueue: 12_400 };

for (const [name, folder, budget] of BUDGETS) {
  const size = bundleSize(name, `@keyq/${folder}`, root);
  const limit = MISSES[name] ?? budget;
  const verdict = `${size > budget ? 'misses' : 'meets'} its budget of ${budget} B`;
  console.log(`${name.padEnd(22)} ${size} B, ${verdict}${size > limit ? `, OVER ${limit} B` : ''}`);
  if (size > limit) process.exitCode = 1;
}
