import { randomBytes } from 'node:crypto';
import type { StoreRules } from '@keyq/durable';
import type { Connection } from '../connection/connection.ts';
import { asFormatError, openPartitions, sharedOpening } from '../partitions.ts';
import { channelOf, keysOf } from './layout.ts';
import { scriptRules } from './rules.ts';
import { type ScriptName, script } from './scripts.ts';
import { Wakeups } from './wakeups.ts';

/** One handle's calls to Redis, for all the partitions of its queue. */
export class QueueScriptRunner {
  readonly rules: StoreRules;
  readonly wakeups: Wakeups;
  readonly #handle = randomBytes(12).toString('base64url');
  readonly #connection: Connection;
  readonly #partitions: { readonly keys: string[]; readonly rules: string }[];
  /** Numbers the calls, so that a script can tell one that was sent again. */
  #calls = 0;
  readonly #whenOpen = sharedOpening(() => this.#open());
  #isOpen = false;
  #unclosed: number;

  constructor(connection: Connection, rules: StoreRules, partitions: number) {
    const handle = this.#handle;
    this.rules = rules;
    this.wakeups = new Wakeups(connection, channelOf(rules.name), handle);
    this.#connection = connection;
    this.#unclosed = partitions;
    this.#partitions = Array.from({ length: partitions }, (_, partition) => ({
      keys: keysOf(rules.name, partition),
      rules: scriptRules(rules, partition, partitions, handle),
    }));
  }

  get partitions(): number {
    return this.#partitions.length;
  }

  async run(partition: number, name: ScriptName, request: object): Promise<unknown> {
    if (!this.#isOpen) await this.#whenOpen();
    return this.#run(partition, name, request);
  }

  /** The connection ends with its last partition. */
  async close(partition: number): Promise<void> {
    const keys = this.#partitions[partition]!.keys.slice(-2);
    if (this.#isOpen) await this.#connection.attempt(script('close'), keys, [this.#handle]);
    if (--this.#unclosed > 0) return;
    this.wakeups.close();
    this.#connection.close();
  }

  async #open(): Promise<void> {
    await openPartitions(this.partitions, (partition, mustExist) =>
      this.#run(partition, 'has', { id: '', mustExist }),
    );
    await this.#connection.checkSettings();
    this.#isOpen = true;
  }

  async #run(partition: number, name: ScriptName, request: object): Promise<unknown> {
    const { keys, rules } = this.#partitions[partition]!;
    const number = String(++this.#calls);
    try {
      return await this.#connection.run(script(name), keys, [
        rules,
        number,
        JSON.stringify(request),
      ]);
    } catch (error) {
      const { message } = error as Error;
      if (name === 'push' && message.startsWith('OOM ')) {
        const reply = await this.#connection.run(script('pushReceipt'), keys, [
          rules,
          number,
          '{}',
        ]);
        if (Array.isArray(reply)) return reply;
      }
      throw asFormatError(error, 'queue', this.rules.name);
    }
  }
}
