import { createHash } from 'node:crypto';

/** A Lua script that is safe to send twice. */
export interface Script {
  readonly source: string;
  readonly digest: string;
  /** Does its caller rely on what it writes? */
  readonly isWrite: boolean;
}

export function createScript(source: string, isWrite: boolean): Script {
  return { source, digest: createHash('sha1').update(source).digest('hex'), isWrite };
}
