import { posix } from 'node:path';
import { ScheduledQueue, updateResourceVersions } from '@keyq/scheduled-queue';
import type { Outcome } from './mirror.ts';
import { type Key, toText } from './tree.ts';

/** Each changed file's newest version, or undefined if it was removed. */
type Changes = Map<Key, string | undefined>;

const NAMES_SHOWN = 3;

function describe(verb: string, keys: Key[]): string[] {
  if (keys.length === 0) return [];
  const names = keys.sort().slice(0, NAMES_SHOWN).map(toText).join(', ');
  return [`${keys.length} ${verb} (${names}${keys.length > NAMES_SHOWN ? ', …' : ''})`];
}

/** Prints what has changed since its last report: at most one line per file type and interval. */
export class ChangeReport {
  readonly #queue = new ScheduledQueue<string, Changes>();
  /** The versions that the reader has been told of, or that were there before. */
  readonly #reportedVersions = new Map<Key, string>();
  readonly #printing: Promise<void>;

  constructor(print: (line: string) => void, interval: number) {
    this.#printing = this.#run(print, interval);
  }

  record(key: Key, { before, after }: Outcome): void {
    if (before === after) return;
    const type = posix.extname(toText(key)).toLowerCase() || 'no extension';
    const changes: Changes = this.#queue.get(type) ?? new Map();
    if (before && !changes.has(key) && !this.#reportedVersions.has(key))
      this.#reportedVersions.set(key, before);
    this.#queue.push(type, changes.set(key, after));
  }

  /** Prints what is left. */
  close(): Promise<void> {
    this.#queue.close();
    return this.#printing;
  }

  async #run(print: (line: string) => void, interval: number): Promise<void> {
    for await (const batch of this.#queue.batches({ interval })) {
      for (const { key: type, value: changes } of batch) {
        const summary = this.#summarize(changes);
        if (summary) print(`${type}: ${summary}`);
      }
    }
  }

  #summarize(changes: Changes): string {
    const reported = this.#reportedVersions;
    const resources = [...changes].flatMap(([name, version]) => (version ? { name, version } : []));
    const removed = [...changes.keys()].filter((name) => !changes.get(name) && reported.has(name));
    const written = resources.map(({ name }) => name);
    const added = written.filter((name) => !reported.has(name));
    const changed = written.filter((name) => reported.has(name));
    updateResourceVersions(reported, { incremental: true, resources, removed });
    const groups = Object.entries({ added, changed, removed });
    return groups.flatMap(([verb, keys]) => describe(verb, keys)).join(', ');
  }
}
