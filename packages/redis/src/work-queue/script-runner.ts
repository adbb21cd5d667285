import { randomBytes } from 'node:crypto';
import { FormatError, type StoreRules } from '@keyq/durable';
import type { Connection } from '../connection/connection.ts';
import { createScript } from '../connection/script.ts';
import { channelOf, keysOf } from './layout.ts';
import { scriptRules } from './rules.ts';
import { type ScriptName, script } from './scripts.ts';
import { Wakeups } from './wakeups.ts';

const DROP_RECEIPTS = /* @__PURE__ */ createScript("return redis.call('DEL', KEYS[1])", false);
const FORMAT_REPLY = 'KEYQFORMAT ';

/** One handle's calls to Redis, for all the partitions of its queue. */
export class ScriptRunner {
  readonly rules: StoreRules;
  readonly wakeups: Wakeups;
  readonly #connection: Connection;
  readonly #partitions: { readonly keys: string[]; readonly rules: string }[];
  /** Numbers the calls, so that a script can tell one that was sent again. */
  #calls = 0;
  #opening: Promise<void> | undefined;
  #isOpen = false;
  #unclosed: number;

  constructor(connection: Connection, rules: StoreRules, partitions: number) {
    const handle = randomBytes(12).toString('base64url');
    this.rules = rules;
    this.wakeups = new Wakeups(connection, channelOf(rules.name), handle);
    this.#connection = connection;
    this.#unclosed = partitions;
    this.#partitions = Array.from({ length: partitions }, (_, partition) => ({
      keys: keysOf(rules.name, partition, handle),
      rules: scriptRules(rules, partition, partitions, handle),
    }));
  }

  async run(partition: number, name: ScriptName, request: object): Promise<unknown> {
    if (!this.#isOpen) {
      this.#opening ??= this.#open().finally(() => {
        this.#opening = undefined;
      });
      await this.#opening;
    }
    return this.#run(partition, name, request);
  }

  /** The runner ends with its last partition. */
  async close(partition: number): Promise<void> {
    const receipts = this.#partitions[partition]!.keys.at(-1)!;
    if (this.#isOpen) await this.#connection.attempt(DROP_RECEIPTS, [receipts], []);
    if (--this.#unclosed > 0) return;
    this.wakeups.close();
    this.#connection.close();
  }

  /** Every handle has partition 0, so one with the wrong count is refused there before it writes. */
  async #open(): Promise<void> {
    await this.#run(0, 'has', { id: '' });
    await this.#connection.checkSettings();
    this.#isOpen = true;
  }

  async #run(partition: number, name: ScriptName, request: object): Promise<unknown> {
    const { keys, rules } = this.#partitions[partition]!;
    try {
      const values = [rules, String(++this.#calls), JSON.stringify(request)];
      return await this.#connection.run(script(name), keys, values);
    } catch (error) {
      const { message } = error as Error;
      if (!message.startsWith(FORMAT_REPLY)) throw error;
      const queue = JSON.stringify(this.rules.name);
      throw new FormatError(`Cannot open queue ${queue}: ${message.slice(FORMAT_REPLY.length)}`);
    }
  }
}
