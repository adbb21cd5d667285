import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { digest, versionOf } from './stamp.ts';
import { Target } from './target.ts';
import { childOf, type Key, Tree, unlessAbsent } from './tree.ts';

/** The version of a key's copy before and after a run. Undefined where there is no copy. */
export interface Outcome {
  readonly before: string | undefined;
  readonly after: string | undefined;
  /** The original changed while it was read, so it needs another run. */
  readonly isStale?: boolean;
}

/** File times move in ticks. A second save in the same tick would not change the version. */
const FILE_TIME_TICK = 50;

/** If the file has just become a link or a pipe, neither follows it nor waits on it. */
const READ = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/**
 * Brings one path of TARGET in line with SOURCE as it is now. It is never told what happened, so a
 * run may be late, repeated or stand for many changes.
 */
export class Mirror {
  readonly #source: Tree;
  readonly #sourceId: string;
  readonly #target: Target;

  constructor(source: string, target: string) {
    this.#source = new Tree(source);
    this.#sourceId = digest(source);
    this.#target = new Target(target);
  }

  /** If the key is a folder on either side, the keys directly inside it. */
  async children(key: Key): Promise<Key[]> {
    const originals = (await this.#source.list(key)).map(({ name }) => childOf(key, name));
    return [...new Set([...originals, ...(await this.#target.cleanAndList(key))])];
  }

  async reconcile(key: Key, signal: AbortSignal): Promise<Outcome> {
    const stats = this.#source.stat(key);
    if (!stats?.isFile()) return this.#remove(key);
    const stamp = this.#target.stampOf(key);
    const before = stamp?.version;
    if (stamp?.source === this.#sourceId && before === versionOf(stats)) {
      return { before, after: before };
    }
    if (Math.abs(Date.now() - Number(stats.ctimeMs)) < FILE_TIME_TICK) await sleep(FILE_TIME_TICK);
    return this.#copy(key, before, signal);
  }

  async #copy(key: Key, before: string | undefined, signal: AbortSignal): Promise<Outcome> {
    const file = await open(this.#source.pathOf(key), READ).catch(unlessAbsent);
    try {
      const stats = await file?.stat({ bigint: true });
      if (!file || !stats?.isFile()) return this.#remove(key);
      const after = versionOf(stats);
      // Only as much as there is now, since a log may grow faster than it is read.
      const end = Number(stats.size) - 1;
      const original = {
        stamp: { source: this.#sourceId, version: after },
        mode: Number(stats.mode),
        read: () =>
          end < 0 ? Readable.from([]) : file.createReadStream({ end, autoClose: false }),
        folderMode: (folder: Key) => Number(this.#source.stat(folder)?.mode ?? 0),
      };
      await this.#target.write(key, original, signal);
      const now = this.#source.stat(key);
      return { before, after, isStale: !now || versionOf(now) !== after };
    } finally {
      await file?.close();
    }
  }

  #remove(key: Key): Outcome {
    // A folder that was renamed must not look as if all its files had been deleted.
    if (!this.#source.stat('')) throw new Error(`SOURCE ${this.#source.root} is gone`);
    const stamp = key ? this.#target.stampOf(key) : undefined;
    if (stamp?.source !== this.#sourceId) return { before: undefined, after: undefined };
    this.#target.remove(key);
    return { before: stamp.version, after: undefined };
  }
}
