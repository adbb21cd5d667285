import { addAbortSignal } from 'node:stream';
import { type Clock, systemClock } from '@keyq/async';
import { WaitList } from '@keyq/async/internal';
import type { Settings } from './arguments.ts';
import { Backlog } from './backlog.ts';
import { InputError, LineError } from './errors.ts';
import { type Input, unreadable } from './input.ts';
import { MAX_MERGE_DEPTH } from './merged-object.ts';
import { MissingFields } from './missing-fields.ts';
import type { Output } from './output/output.ts';
import { asUtf8 } from './reading/encoding.ts';
import { openReader } from './reading/formats.ts';
import { decompressed } from './reading/gzip.ts';
import { ReadBuffer } from './reading/read-buffer.ts';
import { InvalidRecord, type Reader } from './reading/reader.ts';
import { type Combine, LIMITS, type Limits, RecordTracker } from './record-tracker.ts';

/** How many skipped records get a warning each. The rest are only counted. */
const MAX_SKIP_WARNINGS = 100;

const OVERTAKEN = 'records without the key can be overtaken by later updates, and one was. ';
const ADD_OR_KEY = 'If they hold their key in other fields, name those with --or-key';
const CHECK_OR_KEY = 'They have neither the fields of --key nor those of any --or-key';
const ALL_SKIPPED =
  'every record was skipped. If the format was mistaken, name it with --format jsonl, json, csv or tsv';
const EARLY =
  'too much is waiting for --final, so the oldest go early and a key may come out twice';

export interface Surroundings {
  readonly input: Input;
  readonly createOutput: (backlog: Backlog) => Output;
  readonly warn: (message: string) => void;
  readonly clock?: Clock;
  readonly limits?: Limits;
}

/** One run from an input to an output. */
export class Conflation {
  recordsIn = 0;
  skipped = 0;
  /** The input was read to its end. */
  hasReadAll = false;
  readonly backlog: Backlog;
  readonly missingFields: MissingFields;
  readonly #input: Input;
  readonly #output: Output;
  readonly #warn: (message: string) => void;
  readonly #settings: Settings;
  readonly #clock: Clock;
  readonly #reading = new AbortController();
  /** The wait for the next tick of `every`, which the end of the input cuts short. */
  readonly #pause: WaitList;
  readonly #warned = new Set<string>();
  readonly #buffer = new ReadBuffer(asUtf8(decompressed(this.#chunks())));
  #reader: Reader | undefined;

  constructor(settings: Settings, surroundings: Surroundings) {
    const { input, createOutput, warn, clock = systemClock, limits = LIMITS } = surroundings;
    // These two say when to write, and their result should not depend on the kind of the records.
    const keyless = settings.window || settings.final ? limits.all : limits.keyless;
    const combine: Combine = settings.merge
      ? this.#merge
      : (older, newer) => older.rewrite(newer.text);
    this.backlog = new Backlog(new RecordTracker({ ...limits, keyless }, combine));
    this.missingFields = new MissingFields([settings.fields, ...settings.orKeys]);
    this.#input = input;
    this.#output = createOutput(this.backlog);
    this.#warn = warn;
    this.#settings = settings;
    this.#clock = clock;
    this.#pause = new WaitList(clock);
  }

  get recordsOut(): number {
    return this.#output.written;
  }

  /** Why lines that have arrived cannot be read yet, if that is so. */
  get heldBack(): string | undefined {
    return this.#buffer.heldBack;
  }

  /** Is there input that has not become records? Of a pipe, only what has arrived is known. */
  get hasUnread(): boolean {
    return !this.hasReadAll && (this.#input.isFile || this.#buffer.length > 0);
  }

  get unwritten(): number {
    return this.backlog.tracker.size + this.#output.inFlight;
  }

  /**
   * Runs to the end of the input. Bad input rejects with `InputError`, after all that came before
   * it is written. A failed write stops the reading, and rejects with the writer's error.
   */
  async run(): Promise<void> {
    const writing = this.#writeAlongside();
    writing.catch(() => this.stop());
    const failure = await this.#read().catch((error: unknown) => error);
    this.backlog.close();
    this.#pause.serveAll();
    await writing;
    if (failure && !(failure instanceof InputError)) throw failure;
    await this.#flush();
    await this.#output.idle();
    if (failure) throw failure;
  }

  /** Stops reading, even if the input stays open. What was accepted is still written. */
  stop(): void {
    this.#reading.abort();
  }

  async #read(): Promise<void> {
    const { signal } = this.#reading;
    const buffer = this.#buffer;
    try {
      this.#reader = await openReader(buffer, this.#settings, this.missingFields, this.#warn);
      buffer.heldBack = undefined;
      await this.#output.open(this.#reader);
      for (;;) {
        const need = this.#acceptRecords(this.#reader);
        this.#checkOrder();
        if (need === 'nothing') {
          this.hasReadAll = true;
          if (this.skipped > 0 && this.recordsIn === 0) this.#warn(ALL_SKIPPED);
          return;
        }
        if (need === 'output') {
          await this.#makeRoom();
        } else {
          // A little gzip can hold much, so the source alone would not notice a stop soon enough.
          signal.throwIfAborted();
          await buffer.fill();
        }
      }
    } catch (error) {
      if (error instanceof LineError)
        throw new InputError(this.#located(buffer.line, error.message));
      if (error !== signal.reason) throw error;
    } finally {
      buffer.close();
    }
  }

  /** Throws when stopped, so that half a line is not mistaken for the last one. */
  async *#chunks(): AsyncGenerator<Buffer> {
    const { signal } = this.#reading;
    try {
      yield* addAbortSignal(signal, this.#input.stream);
    } catch (error) {
      signal.throwIfAborted();
      throw unreadable(this.#input.name, error);
    }
  }

  /** Adds records to the backlog for as long as it can, and returns what it must wait for. */
  #acceptRecords({ records }: Reader): 'input' | 'output' | 'nothing' {
    const { backlog } = this;
    for (;;) {
      const { done, value: record } = records.next();
      if (!record) return done ? 'nothing' : 'input';
      if (record instanceof InvalidRecord) {
        this.#skip(record);
        continue;
      }
      backlog.add(record.key, record.text);
      this.recordsIn++;
      if (this.#isWindowFull() || backlog.tracker.isOverLimit) return 'output';
    }
  }

  #isWindowFull(): boolean {
    const { window } = this.#settings;
    return window !== undefined && this.recordsIn % window === 0;
  }

  async #makeRoom(): Promise<void> {
    if (this.#isWindowFull()) {
      await this.#flush();
      await this.#output.idle();
    }
    while (this.backlog.tracker.isOverLimit) {
      if (this.#settings.final) this.#warnOnce(EARLY);
      await this.#output.take(Infinity);
    }
  }

  #skip({ line, reason }: InvalidRecord): void {
    if (!this.#settings.skipInvalid) throw new InputError(this.#located(line, reason));
    if (++this.skipped <= MAX_SKIP_WARNINGS) this.#warn(`skipped ${this.#located(line, reason)}`);
    else this.#warnOnce('further invalid records are skipped without a warning each');
  }

  #located(line: number, problem: string): string {
    return `${this.#input.name}, line ${line}: ${problem}`;
  }

  #checkOrder(): void {
    if (!this.backlog.tracker.hasOvertaken) return;
    this.#warnOnce(OVERTAKEN + (this.#settings.orKeys.length > 0 ? CHECK_OR_KEY : ADD_OR_KEY));
  }

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) this.#warn(message);
    this.#warned.add(message);
  }

  readonly #merge: Combine = (older, newer) => {
    const mergeTexts = this.#reader?.mergeTexts;
    if (mergeTexts) return older.rewrite(mergeTexts(older.text, newer.text));
    return older.merge(newer, this.#settings.deep ? MAX_MERGE_DEPTH : 1);
  };

  /** Writes while the input is being read. A window is written by the reading side instead. */
  async #writeAlongside(): Promise<void> {
    const { window, every, final } = this.#settings;
    // A file is a single burst. Writing during it would tie the result to the size of a read.
    if (window || final || (this.#input.isFile && !every)) return;
    const start = this.#clock.now();
    while (await this.backlog.ready()) {
      if (every) {
        const timeout = every - ((this.#clock.now() - start) % every);
        await this.#pause.wait(() => {}, { timeout }, this.backlog.isClosed).catch(() => {});
      }
      await this.#flush();
    }
  }

  /** Writes as many records as wait now. Each goes on taking updates until its turn comes. */
  async #flush(): Promise<void> {
    for (let left = this.backlog.size; left > 0 && this.backlog.size > 0; ) {
      left -= await this.#output.take(left);
    }
    this.#checkOrder();
  }
}
