import { describe } from 'vitest';
import { backoffContract } from './backoffs.ts';
import { cancelContract } from './cancels.ts';
import { workQueueContract } from './contract.ts';
import { failedContract } from './failed.ts';
import type { WorkQueueHarness } from './harness.ts';
import { pageContract } from './pages.ts';
import { repeatContract } from './repeats.ts';

/**
 * How a run ends, and control of one key: what a backend must do that has `entries`, `cancel` and
 * `lease.repeat`. It uses the harness as `workQueueContract` does.
 */
function runControlContract(name: string, harness: WorkQueueHarness): void {
  describe(`${name} keeps the run control contract`, () => {
    describe('repeats', () => repeatContract(harness));
    describe('backoff', () => backoffContract(harness));
    describe('cancel', () => cancelContract(harness));
    describe('entries', () => pageContract(harness));
    describe('failed entries', () => failedContract(harness));
  });
}

/** The contract of any backend, and that of run control, which keyq's own backends all keep. */
export function wholeContract(name: string, harness: WorkQueueHarness): void {
  workQueueContract(name, harness);
  runControlContract(name, harness);
}
