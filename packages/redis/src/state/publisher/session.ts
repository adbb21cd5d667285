import { randomInt } from 'node:crypto';
import { openPartitions, sharedOpening } from '../../partitions.ts';
import { sourceIdOf } from '../log-entry.ts';
import type { StateScriptRunner } from '../script-runner.ts';
import type { ScriptName } from '../scripts.ts';
import { ReplacedError } from './replaced-error.ts';

/** Whether Redis has all of the source's keys and no others, only some, or has lost a write. */
export type SourceState = 'complete' | 'retired' | 'partial' | 'lost';

/**
 * One publisher as Redis knows it. Its generation is the same in every partition and through every
 * restore, so all partitions agree on which of two publishers is the later.
 */
export class Session {
  readonly sourceId: string;
  readonly #runner: StateScriptRunner;
  readonly #source: string;
  readonly #partitions: number;
  /** Orders two publishers that were given one generation. */
  readonly #nonce = randomInt(2 ** 47);
  #generation: number | undefined;
  readonly #whenOpen = sharedOpening(() => this.#open());

  constructor(runner: StateScriptRunner, source: string, partitions: number) {
    this.sourceId = sourceIdOf(source);
    this.#runner = runner;
    this.#source = source;
    this.#partitions = partitions;
  }

  async run(
    partition: number,
    name: ScriptName,
    request: object,
    list?: readonly string[],
  ): Promise<SourceState> {
    if (this.#generation === undefined) await this.#whenOpen();
    const source = JSON.stringify(this.#source);
    const identity = {
      source: this.sourceId,
      name: source,
      generation: this.#generation,
      nonce: this.#nonce,
    };
    const reply = await this.#runner.run(partition, name, { ...identity, ...request }, list);
    if (reply !== 'replaced') return reply as SourceState;
    throw new ReplacedError(
      `Cannot publish: a later publisher has the source ${source}. Give each its own source`,
    );
  }

  async #open(): Promise<void> {
    const generation = await openPartitions(this.#partitions, (partition, mustExist) =>
      this.#runner.run(partition, 'open', { source: this.sourceId, mustExist }),
    );
    this.#generation = Number(generation);
  }
}
