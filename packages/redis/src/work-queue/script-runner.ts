import { randomBytes } from 'node:crypto';
import { systemClock } from '@keyq/async';
import { FormatError, type StoreRules } from '@keyq/durable';
import type { Connection } from '../connection/connection.ts';
import { channelOf, keysOf } from './layout.ts';
import { scriptRules } from './rules.ts';
import { type ScriptName, script } from './scripts.ts';
import { Wakeups } from './wakeups.ts';

const FORMAT_REPLY = 'KEYQFORMAT ';
/** How long partition 0 has to answer a new handle before others are asked, and how many of them. */
const OPEN_PATIENCE = 250;
const MAX_OPEN_PARTITIONS = 32;

/** One handle's calls to Redis, for all the partitions of its queue. */
export class ScriptRunner {
  readonly rules: StoreRules;
  readonly wakeups: Wakeups;
  readonly #handle = randomBytes(12).toString('base64url');
  readonly #connection: Connection;
  readonly #partitions: { readonly keys: string[]; readonly rules: string }[];
  /** Numbers the calls, so that a script can tell one that was sent again. */
  #calls = 0;
  #opening: Promise<void> | undefined;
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
    if (!this.#isOpen) {
      this.#opening ??= this.#open().finally(() => {
        this.#opening = undefined;
      });
      await this.#opening;
    }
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

  /**
   * A handle with the wrong count of partitions must be refused before it writes. Every handle has
   * partition 0, so only that one may start a queue. Any other that exists can vouch for the count.
   */
  async #open(): Promise<void> {
    let cancelTimer: (() => void) | undefined;
    await new Promise((resolve, reject) => {
      this.#run(0, 'has', { id: '' }).then(resolve, reject);
      const askOthers = (): void => {
        for (let at = 1; at < Math.min(this.#partitions.length, MAX_OPEN_PARTITIONS); at++) {
          this.#run(at, 'has', { id: '', mustExist: true }).then(
            (reply) => reply !== null && resolve(reply),
            (error: unknown) => error instanceof FormatError && reject(error),
          );
        }
      };
      if (this.#partitions.length > 1) cancelTimer = systemClock.setTimer(askOthers, OPEN_PATIENCE);
    }).finally(() => cancelTimer?.());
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
      if (!message.startsWith(FORMAT_REPLY)) throw error;
      const queue = JSON.stringify(this.rules.name);
      throw new FormatError(`Cannot open queue ${queue}: ${message.slice(FORMAT_REPLY.length)}`);
    }
  }
}
