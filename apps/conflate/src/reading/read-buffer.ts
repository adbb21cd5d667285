import { LineError } from '../errors.ts';
import type { Reading } from './reader.ts';

/** In UTF-8, without the line ending or a byte-order mark. */
export const MAX_RECORD_BYTES = 16 * 2 ** 20;

/** Room for a byte-order mark and a carriage return, which do not count. */
const SLACK = 4;

export const LF = 0x0a;
export const CR = 0x0d;

export function tooLong(): LineError {
  return new LineError(`longer than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MiB`);
}

/** The input that has arrived and is not yet consumed. An offset counts from its first byte. */
export class ReadBuffer {
  /** Unconsumed from `start` on. Filling changes both, and leaves offsets valid. */
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  /** The number of the line at `start`. */
  line = 1;
  /** No more bytes will come. */
  ended = false;
  /** Set while whole lines have arrived that cannot be read yet, to say why. */
  heldBack: string | undefined;
  readonly #chunks: AsyncIterator<Buffer>;
  /** Begins with `bytes`. It doubles, so a record that trickles in costs linear time. */
  #storage: Buffer = Buffer.alloc(0);
  /** How many more bytes may be scanned in vain. It grows with the input. */
  #rescanBudget = 2 * MAX_RECORD_BYTES;

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  get length(): number {
    return this.bytes.length - this.start;
  }

  /** Waits for more bytes, or for the end. */
  async fill(): Promise<void> {
    const next = await this.#chunks.next();
    if (next.done) {
      this.ended = true;
      return;
    }
    const kept = this.length;
    const length = kept + next.value.length;
    const grows = length > this.#storage.length;
    if (grows) this.#storage = Buffer.allocUnsafe(2 * length);
    if (grows || this.start > 0) this.bytes.copy(this.#storage, 0, this.start);
    next.value.copy(this.#storage, kept);
    this.bytes = this.#storage.subarray(0, length);
    this.start = 0;
    this.#rescanBudget += 4 * next.value.length;
  }

  /** Runs a reading to its result. */
  async complete<Result>(reading: Reading<Result>): Promise<Result> {
    for (let step = reading.next(); ; step = reading.next()) {
      if (step.done) return step.value;
      await this.fill();
    }
  }

  /** Lets go of the source. */
  close(): void {
    this.#chunks.return?.().catch(() => {});
  }

  at(offset: number): number | undefined {
    return this.bytes[this.start + offset];
  }

  latin1(from: number, to: number): string {
    return this.bytes.toString('latin1', this.start + from, this.start + to);
  }

  /** The length of a byte-order mark here. Files that were joined have one at the start of each. */
  markAt(offset: number): number {
    const marked = this.at(offset) === 0xef && this.at(offset + 1) === 0xbb;
    return marked && this.at(offset + 2) === 0xbf ? 3 : 0;
  }

  consume(length: number, lines: number): void {
    this.start = Math.min(this.start + length, this.bytes.length);
    this.line += lines;
  }

  /** The offset of the next LF, or with `orCr` of the next LF or CR. -1 if none has arrived. */
  findLineEnd(from: number, orCr: boolean): number {
    const { bytes, start } = this;
    if (!orCr) return Math.max(-1, bytes.indexOf(LF, start + from) - start);
    for (let at = start + from; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte <= CR && (byte === LF || byte === CR)) return at - start;
    }
    return -1;
  }

  /** As `findLineEnd`, but it waits, and the end of the input ends a line too. */
  *lineEnd(from: number, orCr: boolean): Reading<number> {
    for (let searched = from; ; yield) {
      const end = this.findLineEnd(searched, orCr);
      if (end >= 0) return end;
      searched = this.length;
      if (this.ended) return searched;
      if (searched - from > MAX_RECORD_BYTES + SLACK) throw tooLong();
    }
  }

  /**
   * Notes that a record which never closed was scanned this far, and that the lines after its first
   * will be scanned again. Input made of such lines would take quadratic time, so it is refused.
   */
  willRescan(length: number): void {
    this.#rescanBudget -= length;
    if (this.#rescanBudget < 0) throw new LineError('too many records that never close');
  }
}
