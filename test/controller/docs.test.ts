import { expect, it } from 'vitest';
import { readExamples } from '../examples.ts';

it('has a whole controller with retries, a repeat and deletions in 30 lines', () => {
  const [{ code, output }] = readExamples('docs/controllers.md');
  expect(code).toContain('job.repeat(');
  expect(output).toMatch(/retried\n.*\nclose port/);
  expect(code.trim().split('\n').length).toBeLessThanOrEqual(30);
});
