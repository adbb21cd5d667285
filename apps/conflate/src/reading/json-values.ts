import { LineError } from '../errors.ts';
import { takeLine } from './json-lines.ts';
import type { ParseRecord } from './json-record.ts';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  copyCompact,
  isSpace,
  JsonScanner,
  OPEN_BRACE,
  opensArray,
  RECORD_SEPARATOR,
} from './json-scanner.ts';
import { LF, MAX_RECORD_BYTES, type ReadBuffer, tooLong } from './read-buffer.ts';
import { type InputRecord, InvalidRecord, type Reading, type Records } from './reader.ts';

/** Reads JSON values that follow one another, however spaced. An array gives its elements. */
export class JsonValues {
  readonly #buffer: ReadBuffer;
  readonly #parse: ParseRecord;
  #compacted = Buffer.alloc(0);
  /** The spaces consumed since the last newline. */
  #indent = 0;

  constructor(buffer: ReadBuffer, parse: ParseRecord) {
    this.#buffer = buffer;
    this.#parse = parse;
  }

  *records(): Records {
    const buffer = this.#buffer;
    for (let byte = yield* this.#peek(); byte !== undefined; byte = yield* this.#peek()) {
      const indent = this.#indent;
      if (byte === OPEN_BRACE) {
        const scanner = new JsonScanner();
        if (yield* this.#scan(scanner)) {
          yield this.#take(scanner);
          continue;
        }
        yield this.#describeBroken(scanner);
        buffer.willRescan(scanner.length);
        yield* this.#skipRecord(indent);
      } else if (yield* opensArray(buffer, 0)) {
        yield* this.#elements();
      } else {
        const record = takeLine(buffer, yield* buffer.lineEnd(0, false), this.#parse);
        this.#indent = 0;
        if (record) yield record;
        // The input began in the middle of a record, whose inner objects are not records.
        if (record instanceof InvalidRecord && indent > 0) yield* this.#skipInnerLines(0);
      }
    }
  }

  /** Damage to the array itself ends the reading: after it, no element can be told from a part. */
  *#elements(): Records {
    const buffer = this.#buffer;
    const array = `the array that begins on line ${buffer.line}`;
    buffer.consume(1, 0);
    let byte = yield* this.#peek();
    while (byte !== CLOSE_BRACKET) {
      if (byte === undefined) throw new LineError(`the input ends inside ${array}`);
      const scanner = new JsonScanner();
      if (!(yield* this.#scan(scanner))) {
        throw new LineError(`${this.#describeBroken(scanner).reason}, in ${array}`);
      }
      yield this.#take(scanner);
      byte = this.#skipSpace() ?? (yield* this.#peek());
      if (byte === COMMA) {
        const { line } = buffer;
        buffer.consume(1, 0);
        byte = this.#skipSpace() ?? (yield* this.#peek());
        if (byte === CLOSE_BRACKET) {
          yield new InvalidRecord(line, 'not valid JSON (a comma after the last element)');
        }
      } else if (byte !== CLOSE_BRACKET && byte !== undefined) {
        throw new LineError(`not valid JSON (expected , or ] in ${array})`);
      }
    }
    buffer.consume(1, 0);
  }

  /** Consumes spaces, and gives the byte after them if it has arrived. */
  #skipSpace(): number | undefined {
    const buffer = this.#buffer;
    for (;;) {
      const byte = buffer.at(0);
      if (!isSpace(byte) && byte !== RECORD_SEPARATOR) return byte;
      this.#indent = byte === LF ? 0 : this.#indent + 1;
      buffer.consume(1, byte === LF ? 1 : 0);
    }
  }

  /** Waits for the next byte that is not a space or a byte-order mark. Nothing at the end. */
  *#peek(): Reading<number | undefined> {
    const buffer = this.#buffer;
    for (;;) {
      const byte = this.#skipSpace();
      const mayBeMark = byte === 0xef && buffer.length < 3;
      if (buffer.markAt(0)) buffer.consume(3, 0);
      else if (buffer.ended || (byte !== undefined && !mayBeMark)) return byte;
      else yield;
    }
  }

  /** Waits for the end of the next value. False if it is broken. */
  *#scan(scanner: JsonScanner): Reading<boolean> {
    for (; ; yield) {
      const state = scanner.scan(this.#buffer, 0);
      if (scanner.length > MAX_RECORD_BYTES) throw tooLong();
      if (state !== 'open') return state === 'closed';
    }
  }

  /** Consumes a closed value. One that spans lines is put on one, and any other stays as it is. */
  #take({ length, newlines, spansLines }: JsonScanner): InputRecord | InvalidRecord {
    const { bytes, start, line } = this.#buffer;
    this.#buffer.consume(length, newlines);
    if (spansLines && this.#compacted.length < length) this.#compacted = Buffer.alloc(2 * length);
    const compacted = this.#compacted;
    const record = spansLines
      ? this.#parse(compacted, 0, copyCompact(bytes, start, start + length, compacted), line)
      : this.#parse(bytes, start, start + length, line);
    return record ?? new InvalidRecord(line, 'not valid JSON (a space that JSON does not allow)');
  }

  #describeBroken({ length, newlines }: JsonScanner): InvalidRecord {
    const { bytes, start, line } = this.#buffer;
    const record = this.#parse(bytes, start, start + length, line);
    // Only a bare number or word that the input ends in can parse.
    if (!(record instanceof InvalidRecord)) return new InvalidRecord(line, 'the input ends');
    const where = newlines > 0 ? ` (read as far as line ${line + newlines})` : '';
    return new InvalidRecord(line, record.reason.replace(/\s*\n\s*/g, ' ') + where);
  }

  *#skipRecord(indent: number): Reading<void> {
    yield* this.#skipLine();
    yield* this.#skipInnerLines(indent);
  }

  /** Skips the lines that are indented further than a record, and the one that closes it. */
  *#skipInnerLines(indent: number): Reading<void> {
    for (let byte = yield* this.#peek(); byte !== undefined; byte = yield* this.#peek()) {
      if (this.#indent <= indent && byte !== CLOSE_BRACE) return;
      yield* this.#skipLine();
    }
  }

  *#skipLine(): Reading<void> {
    this.#buffer.consume((yield* this.#buffer.lineEnd(0, false)) + 1, 1);
    this.#indent = 0;
  }
}
