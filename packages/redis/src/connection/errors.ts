/** Replies that a restart, a failover, a slot's move or a full disk causes, and that pass. */
const TRANSIENT =
  /^(LOADING|BUSY|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|MOVED|ASK|NOREPLICAS|MISCONF|ERR max number of clients)\b/;
/** Replies of a server that has become a replica. Valkey may also send `REDIRECT`. */
const DEMOTED = /^(READONLY|UNBLOCKED|REDIRECT|ERR WAIT cannot be used with replica)\b/;

type DriverError = Error & { command?: { name: string }; lastNodeError?: unknown };

export function isDemotion(error: unknown): boolean {
  return DEMOTED.test((error as Error).message);
}

export function isMissingScript(error: unknown): boolean {
  return /^NOSCRIPT/.test((error as Error).message);
}

/**
 * `'transient'` is worth another try. `'script'` is Redis's answer to the script. `'refusal'` is its
 * answer to the connection: a wrong password or database, or a command that the user may not run.
 */
export function kindOf(error: unknown): 'transient' | 'script' | 'refusal' {
  const { name, message, command } = error as DriverError;
  if (name !== 'ReplyError' || TRANSIENT.test(message) || isDemotion(error)) return 'transient';
  const isScript = !command || command.name.startsWith('eval');
  return isScript && !/^(WRONGPASS|NOAUTH)/.test(message) ? 'script' : 'refusal';
}

/** ioredis reports a cluster that it cannot join with the reason inside. */
export function innermost(error: unknown): unknown {
  return (error as DriverError | undefined)?.lastNodeError ?? error;
}

/**
 * A copy of an error that is safe to log. ioredis attaches the command's arguments, which hold
 * users' values or a password, and Redis quotes those of a command that it does not know.
 */
export function withoutArguments(error: unknown): Error {
  const original = Object(error) as DriverError;
  const message = String(original.message ?? error).replace(/, with args beginning with.*/s, '');
  const copy = new Error(message);
  if (error instanceof Error) Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  const fields = Object.entries(original).filter(([, value]) => Object(value) !== value);
  for (const [name, value] of fields) {
    if (name !== 'message' && name !== 'stack') Reflect.set(copy, name, value);
  }
  if (original.command) Object.assign(copy, { command: { name: original.command.name } });
  return copy;
}

export const TOO_FEW_REPLICAS = 'ERR_KEYQ_TOO_FEW_REPLICAS';

/** The primary has answered, but a write has not reached enough replicas. */
export function tooFewReplicas(message: string): Error {
  return Object.assign(new Error(message), { code: TOO_FEW_REPLICAS });
}
