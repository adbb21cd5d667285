import { FormatError } from '@keyq/durable';
import type { Connection } from '../connection/connection.ts';
import { asFormatError } from '../partitions.ts';
import { channelOf, keysOf } from './layout.ts';
import { type ScriptName, script } from './scripts.ts';

/** The calls to Redis of one publisher or follower, for all the partitions of its state. */
export class StateScriptRunner {
  readonly connection: Connection;
  readonly channel: string;
  readonly #name: string;
  readonly #keys: string[][];

  constructor(connection: Connection, name: string, partitions: number) {
    this.connection = connection;
    this.channel = channelOf(name);
    this.#name = name;
    this.#keys = Array.from({ length: partitions }, (_, partition) => keysOf(name, partition));
  }

  async run(
    partition: number,
    name: ScriptName,
    request: object,
    list: readonly string[] = [],
  ): Promise<unknown> {
    const whole = { partition, partitions: this.#keys.length, channel: this.channel, ...request };
    const values = [JSON.stringify(whole), ...list];
    try {
      return await this.connection.run(script(name), this.#keys[partition]!, values);
    } catch (error) {
      const [, code, reason] = /^(\w+) (.*)/s.exec((error as Error).message) ?? [];
      const action = `Cannot open state ${JSON.stringify(this.#name)}`;
      if (code === 'KEYQLIMIT') throw new RangeError(`${action}: ${reason}`);
      if (code !== 'WRONGTYPE') throw asFormatError(error, 'state', this.#name);
      throw new FormatError(`${action}: its keys hold data without a keyq format`);
    }
  }
}
