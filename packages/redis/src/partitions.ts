import { type Rule, setRealTimer } from '@keyq/async/internal';
import { FormatError } from '@keyq/durable';

// `escapeName` and `partitionOf` are part of the stored formats of work queues and of states.

/** How long partition 0 has to answer a new handle before others are asked, and how many of them. */
const ASK_OTHERS_AFTER = 250;
const MAX_OPEN_PARTITIONS = 32;

export const aPartitionCount: Rule<number> = [
  'number',
  'an integer from 1 to 1024',
  (value) => Number.isInteger(value) && value >= 1 && value <= 1024,
];

/** A name with nothing that could end a hash tag, or be lost on the way to UTF-8. */
export function escapeName(name: string): string {
  return name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** 32-bit FNV-1a over UTF-16 units, with its better-mixed high half folded into the low. */
export function partitionOf(id: string, partitions: number): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return ((hash ^ (hash >>> 16)) >>> 0) % partitions;
}

/**
 * Checks a handle's count of partitions against the stored one, before the handle writes. It asks
 * partition 0, the only one that all counts share, and so the only one whose absence means a new
 * name. If that is slow it also asks others, with `mustExist`: any that exists knows the count, and
 * for one that does not, `ask` gives `null`. Resolves to the first reply that confirms the count.
 */
export function openPartitions(
  partitions: number,
  ask: (partition: number, mustExist: boolean) => Promise<unknown>,
): Promise<unknown> {
  let cancelTimer: (() => void) | undefined;
  return new Promise((resolve, reject) => {
    ask(0, false).then(resolve, reject);
    const askOthers = (): void => {
      for (let at = 1; at < Math.min(partitions, MAX_OPEN_PARTITIONS); at++) {
        ask(at, true).then(
          (reply) => reply !== null && resolve(reply),
          (error: unknown) => error instanceof FormatError && reject(error),
        );
      }
    };
    if (partitions > 1) cancelTimer = setRealTimer(askOthers, ASK_OTHERS_AFTER);
  }).finally(() => cancelTimer?.());
}

/** Callers share the `open` that is under way. If it fails, the next caller tries again. */
export function sharedOpening(open: () => Promise<void>): () => Promise<void> {
  let opening: Promise<void> | undefined;
  return () => {
    opening ??= open().finally(() => {
      opening = undefined;
    });
    return opening;
  };
}

/** A script's refusal of what is stored under a name, as a `FormatError`. Other errors stay. */
export function asFormatError(error: unknown, kind: 'queue' | 'state', name: string): unknown {
  const [, reason] = /^KEYQFORMAT (.*)/s.exec((error as Error).message) ?? [];
  if (reason === undefined) return error;
  return new FormatError(`Cannot open ${kind} ${JSON.stringify(name)}: ${reason}`);
}
