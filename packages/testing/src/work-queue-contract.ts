import { describe } from 'vitest';
import { keyContract } from './work-queue-contract-keys.ts';
import { retryContract } from './work-queue-contract-retries.ts';
import { timeContract } from './work-queue-contract-time.ts';
import { waitContract } from './work-queue-contract-waits.ts';
import type { WorkQueueHarness } from './work-queue-harness.ts';

/**
 * What every `WorkQueueBackend` must do. The suite awaits every result, uses string keys and JSON
 * values, and lets time pass only through the harness.
 */
export function workQueueContract(name: string, harness: WorkQueueHarness): void {
  describe(`${name} keeps the work queue contract`, () => {
    describe('keys and leases', () => keyContract(harness));
    describe('retries', () => retryContract(harness));
    describe('delays and priorities', () => timeContract(harness));
    describe('waiting', () => waitContract(harness));
  });
}
