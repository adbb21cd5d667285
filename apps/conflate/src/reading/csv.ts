import { compositeKey } from '@keyq/conflating-queue';
import { detached } from '../key-fields.ts';
import { counted, shortened } from '../wording.ts';
import { type CsvDialect, decoded, type Row, withoutPadding } from './csv-dialect.ts';
import { CsvDoubts } from './csv-doubts.ts';
import type { Header } from './csv-header.ts';
import { CR, LF, MAX_RECORD_BYTES, type ReadBuffer, tooLong } from './read-buffer.ts';
import { type InputRecord, InvalidRecord, type Reader, type Records } from './reader.ts';

export { HeaderSearch } from './csv-header.ts';

/** Reads the rows below a header, which begins on line `buffer.line`. */
export function csvReader(
  buffer: ReadBuffer,
  header: Header,
  warn: (message: string) => void,
): Reader {
  return {
    header: `${header.declaration}${header.row.text}\n`,
    encoding: 'latin1',
    records: readRows(buffer, header, new CsvDoubts(header, warn)),
    mergeTexts: (older, newer) => mergeRows(header.dialect, older, newer),
  };
}

function* readRows(buffer: ReadBuffer, header: Header, doubts: CsvDoubts): Records {
  const { dialect } = header;
  for (let row = header.row; ; ) {
    // A row is not held back to see whether LF follows its CR.
    const endsInCr = buffer.at(row.end) === CR;
    buffer.consume(row.end + 1, row.breaks + 1);
    while (buffer.length === 0 && !buffer.ended) yield;
    if (endsInCr && buffer.at(0) === LF) buffer.consume(1, 0);
    if (buffer.length === 0 && buffer.ended) return;

    let end = buffer.findLineEnd(0, true);
    if (end < 0) end = yield* buffer.lineEnd(0, true);
    const first = dialect.lineAt(buffer, 0, end);
    row = first;
    if (row.cells === 'unclosed quote') {
      buffer.heldBack = `line ${buffer.line} opens a quoted cell that has not closed, and takes in the lines below it`;
      row = yield* dialect.extend(buffer, row, MAX_RECORD_BYTES);
      buffer.heldBack = undefined;
    }
    if (row.text.length > MAX_RECORD_BYTES) throw tooLong();
    const record = recordOf(row, header, buffer.line);
    if (record && !(record instanceof InvalidRecord)) doubts.check(row, buffer.line);
    if (record) yield record;
    if (typeof row.cells === 'string' && row !== first) {
      // The quote was a mistake, so the lines that it took in are rows of their own.
      buffer.willRescan(row.end);
      row = first;
    }
  }
}

/** Gives nothing for an empty row, or for the header again, as in files that were joined. */
function recordOf(row: Row, header: Header, line: number): InputRecord | InvalidRecord | undefined {
  const { text, cells } = row;
  const { width } = header;
  if (cells === 'unclosed quote') return invalid(line, text, 'a quoted cell does not close');
  if (cells === 'stray quote') return invalid(line, text, 'a quote inside quotes must be doubled');
  if (cells.every(isBlank) || isHeaderAgain(text, cells, header)) return undefined;
  // Spreadsheets leave out empty cells at the end of a row, or add some.
  const isTooWide = cells.length > width && !cells.slice(width).every(isBlank);
  if (isTooWide || (cells.length === 1 && width > 1)) {
    const counts = `${counted(cells.length, 'cell')}, but the header has ${width}`;
    const hint = isTooWide ? '; a cell that holds the separator needs quotes' : '';
    return invalid(line, text, counts + hint);
  }
  return { text, key: keyOfRow(text, cells, header) };
}

function isHeaderAgain(text: string, cells: string[], header: Header): boolean {
  const { row, width, declaration } = header;
  if (declaration && `${text}\n` === declaration) return true;
  return cells.length === width && cells.every((cell, column) => cell === row.cells[column]);
}

function invalid(line: number, text: string, cause: string): InvalidRecord {
  const hint = /^\s*\{\s*"/.test(text) ? ' (if the input is JSON Lines, use --format jsonl)' : '';
  return new InvalidRecord(
    line,
    `not valid CSV (${cause}): ${shortened(decoded(text), 60)}${hint}`,
  );
}

function isBlank(cell: string): boolean {
  return withoutPadding(cell) === '';
}

/** An empty cell is a missing field. Spaces around a value count only inside quotes. */
function keyOfRow(text: string, cells: string[], { keys, dialect }: Header): string | undefined {
  for (const columns of keys) {
    const parts = columns.map((column) => {
      const cell = cells[column] ?? '';
      const bare = withoutPadding(cell);
      const keepsSpaces = bare !== cell && dialect.sourcesOf(text)[column]![0] === '"';
      return decoded(keepsSpaces ? cell : bare);
    });
    if (parts.includes('')) continue;
    return detached(parts.length === 1 ? parts[0]! : compositeKey(...parts));
  }
  return undefined;
}

/** The newer row, with its empty cells filled from the older one. */
function mergeRows(dialect: CsvDialect, older: string, newer: string): string {
  const merged = dialect.sourcesOf(newer);
  for (const [column, source] of dialect.sourcesOf(older).entries()) {
    if (/^[ \t]*(""[ \t]*)?$/.test(merged[column] ?? '')) merged[column] = source;
  }
  return merged.join(dialect.delimiter);
}
