import { createHash } from 'node:crypto';

/** A Lua script that is safe to send twice. */
export interface Script {
  readonly source: string;
  readonly digest: string;
  /**
   * Does its caller rely on what it writes? Then it must also write something when it finds its work
   * done by an earlier send: from Redis 7.2, `WAIT` covers only up to its connection's last write.
   */
  readonly isWrite: boolean;
}

export function createScript(source: string, isWrite: boolean): Script {
  return { source, digest: createHash('sha1').update(source).digest('hex'), isWrite };
}

/** Gives each script by its name, and builds it at its first use. */
export function cachedScripts<Name>(build: (name: Name) => Script): (name: Name) => Script {
  const built = new Map<Name, Script>();
  return (name) => {
    let script = built.get(name);
    if (!script) {
      script = build(name);
      built.set(name, script);
    }
    return script;
  };
}
