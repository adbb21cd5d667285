// CSV is handled as Latin-1, in which each byte is one character. Separators and quotes are ASCII in
// UTF-8 and in the code pages that spreadsheets save, so rows leave as the bytes that they came as.
import { isUtf8 } from 'node:buffer';
import Papa from 'papaparse';
import { CR, LF, type ReadBuffer } from './read-buffer.ts';
import type { Reading } from './reader.ts';

export type Cells = string[] | 'unclosed quote' | 'stray quote';

export interface Row {
  readonly text: string;
  readonly cells: Cells;
  /** The offset of its line ending. */
  readonly end: number;
  /** How many line breaks its quoted cells hold. */
  readonly breaks: number;
}

/** Not `trim`, which would take the byte A0 off the end of a UTF-8 character. */
export function withoutPadding(cell: string): string {
  let start = 0;
  let end = cell.length;
  while (cell[start] === ' ' || cell[start] === '\t') start++;
  while (end > start && (cell[end - 1] === ' ' || cell[end - 1] === '\t')) end--;
  return cell.slice(start, end);
}

/** The text that some bytes stand for, with accents composed, as systems store them differently. */
export function decoded(latin1: string): string {
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString().normalize() : latin1;
}

/** Rows and cells under one separator. */
export class CsvDialect {
  readonly delimiter: string;
  readonly #parser: Papa.Parser;

  constructor(delimiter: string) {
    this.delimiter = delimiter;
    this.#parser = new Papa.Parser({ delimiter, newline: '\n' });
  }

  cellsOf(text: string): Cells {
    if (!text.includes('"')) return text.split(this.delimiter);
    const cells = this.#parse(this.#tight(text));
    // Databases write TSV without quoting, so there a quote may be just a character.
    const isPlain = cells === 'stray quote' && this.delimiter === '\t' && !/[\r\n]/.test(text);
    return isPlain ? text.split('\t') : cells;
  }

  /** The cells of a valid row as they were written, with their quotes. */
  sourcesOf(text: string): string[] {
    const tight = this.#tight(text);
    const cells = this.#parse(tight);
    if (typeof cells === 'string') return text.split(this.delimiter);
    let start = 0;
    return cells.map((cell) => {
      const quoted = tight[start] === '"' ? cell.length + cell.split('"').length + 1 : 0;
      const end = tight.indexOf(this.delimiter, start + quoted);
      const source = tight.slice(start, end < 0 ? undefined : end);
      start = end + 1;
      return source;
    });
  }

  /** The row that is the one line between two offsets. */
  lineAt(buffer: ReadBuffer, start: number, end: number): Row {
    const text = buffer.latin1(start + buffer.markAt(start), end);
    return { text, cells: this.cellsOf(text), end, breaks: 0 };
  }

  /** Adds lines to a row with an unclosed quote, until it closes or the row passes `limit`. */
  *extend(buffer: ReadBuffer, first: Row, limit: number): Reading<Row> {
    const start = first.end - first.text.length;
    let { end, breaks } = first;
    while (end < buffer.length && end - start <= limit) {
      const next = end + 1;
      end = yield* buffer.lineEnd(next, true);
      if (buffer.at(next - 2) !== CR || buffer.at(next - 1) !== LF) breaks++;
      // Each line is tried by itself, as the rest of a quoted cell, so that a long cell is linear.
      const line = buffer.latin1(next, end);
      if (!line.includes('"') || this.#parse(this.#tight(`"${line}`)) === 'unclosed quote')
        continue;
      const text = buffer.latin1(start, end);
      return { text, cells: this.cellsOf(text), end, breaks };
    }
    return { ...first, end };
  }

  /** Drops the spaces that people type before a cell's opening quote, which the parser keeps. */
  #tight(text: string): string {
    if (!text.includes(' "') || this.delimiter === ' ') return text;
    let tight = '';
    let copied = 0;
    for (let cell = 0; ; ) {
      let at = cell;
      while (text[at] === ' ') at++;
      if (text[at] === '"' && at > cell) {
        tight += text.slice(copied, cell);
        copied = at;
      }
      // A doubled quote closes the cell and opens it again.
      while (text[at] === '"') at = text.indexOf('"', at + 1) + 1 || text.length;
      cell = text.indexOf(this.delimiter, at) + 1;
      if (cell === 0) return tight + text.slice(copied);
    }
  }

  #parse(text: string): Cells {
    const { data, errors }: Papa.ParseResult<string[]> = this.#parser.parse(`${text}\n`, 0, false);
    if (errors.length === 0) return data[0]!;
    return errors[0]!.code === 'MissingQuotes' ? 'unclosed quote' : 'stray quote';
  }
}
