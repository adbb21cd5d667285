import { addAbortSignal } from 'node:stream';
import { type Clock, systemClock } from '@keyq/async';
import { WaitList } from '@keyq/async/internal';
import type { Settings } from './arguments.ts';
import { Backlog, LIMITS, type Limits } from './backlog.ts';
import { InputError, LineError } from './errors.ts';
import { type Input, unreadable } from './input.ts';
import { keyOf } from './key-fields.ts';
import { readLines } from './lines.ts';
import { MissingFields } from './missing-fields.ts';
import { shortened } from './wording.ts';

/** Resolves when the reader's side has room for more. */
export type Write = (text: string) => Promise<void>;

/** A record cannot be updated once it is handed over, so a write is kept to about this length. */
const WRITE_LENGTH = 16_384;

/** One run from an input to an output. */
export class Conflation {
  recordsIn = 0;
  recordsOut = 0;
  readonly backlog: Backlog;
  readonly missingFields: MissingFields;
  readonly #input: Input;
  readonly #write: Write;
  readonly #settings: Settings;
  readonly #clock: Clock;
  readonly #reading = new AbortController();
  /** The wait for the next tick of `every`, which the end of the input cuts short. */
  readonly #pause: WaitList;
  /** Records that have left the backlog, whether or not their write has finished. */
  #handedOver = 0;

  constructor(
    input: Input,
    write: Write,
    settings: Settings,
    clock: Clock = systemClock,
    limits: Limits = LIMITS,
  ) {
    // A window bounds its records by itself, and its result should not depend on their kind.
    const keyless = settings.window ? limits.all : limits.keyless;
    this.backlog = new Backlog(settings.merge ?? false, { ...limits, keyless });
    this.missingFields = new MissingFields(settings.fields);
    this.#input = input;
    this.#write = write;
    this.#settings = settings;
    this.#clock = clock;
    this.#pause = new WaitList(clock);
  }

  get unwritten(): number {
    return this.backlog.size + this.#handedOver - this.recordsOut;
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
    if (failure) throw failure;
  }

  /** Stops reading, even if the input stays open. What was accepted is still written. */
  stop(): void {
    this.#reading.abort();
  }

  async #read(): Promise<void> {
    const { window } = this.#settings;
    let lineNumber = 1;
    try {
      for await (const lines of readLines(this.#chunks())) {
        for (const line of lines) {
          const accepted = this.#accept(line);
          lineNumber++;
          if (accepted && window && this.recordsIn % window === 0) await this.#flush();
          while (this.backlog.isOverLimit) await this.#writeSome(Infinity);
        }
      }
    } catch (error) {
      if (error instanceof LineError) {
        throw new InputError(`${this.#input.name}, line ${lineNumber}: ${error.message}`);
      }
      if (error !== this.#reading.signal.reason) throw error;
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

  /** Returns false for a blank line, which is not a record. */
  #accept(line: string): boolean {
    if (line[0] !== '{' && line.trim() === '') return false;
    const record = parse(line);
    this.missingFields.observe(record);
    this.backlog.add(keyOf(this.#settings.fields, line, record), line);
    this.recordsIn++;
    return true;
  }

  /** Writes while the input is being read. A window is written by the reading side instead. */
  async #writeAlongside(): Promise<void> {
    const { window, every } = this.#settings;
    // A file is a single burst. Writing during it would tie the result to the size of a read.
    if (window || (this.#input.isFile && !every)) return;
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
      left -= await this.#writeSome(left);
    }
  }

  async #writeSome(max: number): Promise<number> {
    let text = '';
    let count = 0;
    for (; count < max && text.length < WRITE_LENGTH && this.backlog.size > 0; count++) {
      text += `${this.backlog.shift()}\n`;
    }
    this.#handedOver += count;
    await this.#write(text);
    this.recordsOut += count;
    return count;
  }
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    // Some of the engine's messages quote the line, which is shown here in any case.
    const reason = (error as Error).message.replace(/, (\.\.\.)?".*| in JSON| \(line .*/gs, '');
    throw new LineError(`not valid JSON (${reason}): ${shortened(line, 60)}${hintFor(line)}`);
  }
}

function hintFor(line: string): string {
  if (line.includes('\r')) return ' (lines must end in LF or CRLF, not in CR alone)';
  return /^\s*[[{]\s*$/.test(line) ? ' (each record must be on one line; jq -c does that)' : '';
}
