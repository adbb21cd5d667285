import { resolve } from 'node:path';
import type { DatabaseSource } from './connection.ts';
import { fileOf, type SqliteDatabase } from './database.ts';
import { type FileOptions, openOwnFile } from './open.ts';
import { SharedFile } from './shared-file.ts';

/** A queue's own connection to the file at `path`, which is opened again if its log or locks go. */
export class OwnFile implements DatabaseSource {
  readonly #options: FileOptions;
  /** Where the path led at first, whatever the working directory is later. */
  readonly #resolved: string;
  #tried = false;
  #closed = false;
  #database: SqliteDatabase | undefined;
  /** Set from the first opening on, unless the database is in memory. */
  #shared: SharedFile | undefined;

  constructor(options: FileOptions) {
    this.#options = options;
    this.#resolved = /^(:memory:$|file:)/.test(options.path) ? options.path : resolve(options.path);
  }

  use<R>(work: (database: SqliteDatabase) => R): R {
    if (this.#closed) throw new Error(`Cannot use ${this.#options.path}: its queue is closed`);
    this.#shared?.checkBefore();
    const result = work(this.#database ?? this.connect());
    this.#shared?.checkAfter(this);
    return result;
  }

  inTransaction(): boolean {
    return false;
  }

  connect(): SqliteDatabase {
    const { driver } = this.#options;
    const path = this.#tried ? this.#resolved : this.#options.path;
    this.#tried = true;
    if (!this.#shared) SharedFile.at(path)?.admit(driver);
    const database = openOwnFile({ ...this.#options, path: this.#shared?.file ?? path });
    this.#database = database;
    const file = fileOf(database);
    if (file) this.#shared ??= SharedFile.at(file) ?? new SharedFile(file, driver);
    this.#shared?.add(this, database);
    return database;
  }

  disconnect(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  close(): void {
    this.#closed = true;
    this.#shared?.remove(this);
    this.disconnect();
  }
}
