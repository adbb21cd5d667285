import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A path in a new folder, which is removed after the test's later clean-ups have run. */
export function temporaryFile(name = 'queue.db'): string {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}
