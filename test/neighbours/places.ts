import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { afterAll } from 'vitest';

/** A folder and, if it is installed, a Redis, for the tests of the calling file. */
export async function openPlaces(neededFor: string): Promise<{ folder: string; url?: string }> {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-'));
  const server = hasRedis(neededFor) ? await startRedis() : undefined;
  afterAll(async () => {
    await server?.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  return { folder, url: server?.url };
}
