import { afterAll, beforeAll } from 'vitest';
import { findProgram } from './programs.ts';

export * from './redis-server.mjs';

/** If not, says what is skipped and how to install it, or throws in CI. */
export function hasRedis(neededFor: string): boolean {
  return findProgram(['redis-server'], neededFor) !== undefined;
}

/** Runs a server for the tests of the enclosing `describe`, and returns the way to get it. */
export function during<Server extends { stop(): Promise<void> }>(
  start: () => Promise<Server>,
): () => Server {
  let server: Server | undefined;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server?.stop());
  return () => server!;
}
