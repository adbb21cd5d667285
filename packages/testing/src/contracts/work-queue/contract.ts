import { describe } from 'vitest';
import type { WorkQueueHarness } from './harness.ts';
import { keyContract } from './keys.ts';
import { retryContract } from './retries.ts';
import { timeContract } from './time.ts';
import { waitContract } from './waits.ts';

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
