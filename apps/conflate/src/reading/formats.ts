import type { Settings } from '../arguments.ts';
import { LineError, UnclearHeader } from '../errors.ts';
import type { MissingFields } from '../missing-fields.ts';
import type { Header, HeaderSearch } from './csv-header.ts';
import { hintForJson, hintForLine, readJsonLines } from './json-lines.ts';
import { jsonParser } from './json-record.ts';
import {
  isSpace,
  JsonScanner,
  OPEN_BRACE,
  OPEN_BRACKET,
  opensArray,
  RECORD_SEPARATOR,
} from './json-scanner.ts';
import { JsonValues } from './json-values.ts';
import { CR, LF, MAX_RECORD_BYTES, type ReadBuffer } from './read-buffer.ts';
import type { Reader, Reading } from './reader.ts';

/** How many lines of titles or logs may come before the one that shows the format. */
const MAX_LEADING_LINES = 100;

type JsonFormat = 'jsonl' | 'json';

/** Looks at the first lines, no further than it must, and returns the reader for their format. */
export async function openReader(
  buffer: ReadBuffer,
  settings: Settings,
  missingFields: MissingFields,
  warn: (message: string) => void,
): Promise<Reader> {
  const keys = [settings.fields, ...settings.orKeys];
  const jsonReader = (format: JsonFormat, hintFor = hintForLine): Reader => ({
    header: '',
    encoding: 'utf8',
    records:
      format === 'json'
        ? new JsonValues(buffer, jsonParser(keys, missingFields)).records()
        : readJsonLines(buffer, jsonParser(keys, missingFields, hintFor)),
  });
  if (settings.format === 'jsonl' || settings.format === 'json') return jsonReader(settings.format);

  const expectsCsv = settings.format === 'csv' || /\.(csv|tsv)(\.gz)?$/i.test(settings.file ?? '');
  const expectsJson = !expectsCsv && /\.(jsonl?|ndjson)(\.gz)?$/i.test(settings.file ?? '');
  let passed = 0;
  let search: HeaderSearch | undefined;
  let line = 1;
  for (let at = 0; at <= MAX_RECORD_BYTES && (search?.passed ?? passed) < MAX_LEADING_LINES; ) {
    const format = settings.format ? undefined : await buffer.complete(jsonFormatAt(buffer, at));
    if (format) return jsonReader(format, hintForJson);
    const end = await buffer.complete(buffer.lineEnd(at, true));
    const text = buffer.latin1(at + buffer.markAt(at), end);
    if (text.trim() !== '' && expectsJson) {
      if (passed++ === 0 && isJson(text)) break;
    } else if (text.trim() !== '') {
      if (!search && !expectsCsv && isJson(text)) break;
      const { csvReader, HeaderSearch } = await import('./csv.ts');
      search ??= new HeaderSearch(keys, settings.delimiter);
      const header = await buffer.complete(search.consider(buffer, at, end)).catch((error) => {
        buffer.line = line;
        if (expectsCsv || !(error instanceof UnclearHeader)) throw error;
        throw new LineError(`${error.message}. If the input is not CSV, use --format jsonl`);
      });
      if (header) {
        const below = expectsCsv
          ? undefined
          : await buffer.complete(jsonBelow(buffer, header, settings));
        if (below) return jsonReader(below, hintForJson);
        if (search.passed > 0) warn(`the header is on line ${line}; what is above it is left out`);
        buffer.line = line;
        return csvReader(buffer, header, warn);
      }
      if (search.passed > 0) buffer.heldBack = `no line so far is JSON, and ${search.failure}`;
    }
    if (end >= buffer.length) break;
    if (buffer.at(end) === CR || buffer.at(end - 1) !== CR) line++;
    at = end + 1;
  }
  if (expectsCsv && search?.passed) throw new LineError(search.failure);
  return jsonReader('jsonl');
}

/** A banner can look like a header. It is one, if JSON comes below it before any row does. */
function* jsonBelow(
  buffer: ReadBuffer,
  { dialect, row, width }: Header,
  { skipInvalid }: Settings,
): Reading<JsonFormat | undefined> {
  let { end } = row;
  for (
    let passed = 0;
    passed < MAX_LEADING_LINES && end < Math.min(buffer.length, MAX_RECORD_BYTES);
  ) {
    const at = end + 1;
    try {
      end = yield* buffer.lineEnd(at, true);
    } catch {
      // Too long for a row. Unless it is JSON, the reader of rows says so, with the line's number.
      return yield* jsonFormatAt(buffer, at);
    }
    const { text, cells } = dialect.lineAt(buffer, at, end);
    if (text.trim() === '') continue;
    const opensJson = /^\s*[[{]/.test(text);
    if (opensJson && isJson(text)) return 'jsonl';
    // A cell may begin with a bracket, or hold JSON.
    if (width > 1 && typeof cells !== 'string' && cells.length === width) return undefined;
    const format = yield* jsonFormatAt(buffer, at);
    if (format) return format;
    const isRow =
      cells === 'unclosed quote' ||
      (cells !== 'stray quote' && cells.length <= width && (cells.length > 1 || width === 1));
    if (isRow || !skipInvalid) return undefined;
    passed++;
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The format that a line shows, if it opens an object or an array. A value that is alone on its line
 * shows JSON Lines, also if it is an array, unless it is too long to be a record.
 */
function* jsonFormatAt(buffer: ReadBuffer, lineStart: number): Reading<JsonFormat | undefined> {
  while (!buffer.ended && buffer.length < lineStart + (buffer.at(lineStart) === 0xef ? 3 : 1))
    yield;
  const start = yield* skipPadding(buffer, lineStart + buffer.markAt(lineStart), false);
  if (buffer.at(start) === RECORD_SEPARATOR) return 'json';
  const isArray = yield* opensArray(buffer, start);
  if (!isArray && buffer.at(start) !== OPEN_BRACE) return undefined;

  const scanner = new JsonScanner();
  for (; ; yield) {
    const state = scanner.scan(buffer, start);
    if (scanner.newlines > 0) return 'json';
    if (scanner.length > MAX_RECORD_BYTES) return isArray ? 'json' : 'jsonl';
    if (state === 'broken') return undefined;
    if (state === 'closed') break;
  }
  const next = buffer.at(yield* skipPadding(buffer, start + scanner.length, true));
  if (next === LF || next === undefined) return 'jsonl';
  return next === OPEN_BRACE || next === OPEN_BRACKET ? 'json' : undefined;
}

/** Waits for the offset of the next byte that is not a space within the line. */
function* skipPadding(buffer: ReadBuffer, from: number, skipsCr: boolean): Reading<number> {
  for (let at = from; ; at++) {
    while (at >= buffer.length && !buffer.ended) yield;
    const byte = buffer.at(at);
    const endsLine = byte === LF || (byte === CR && !skipsCr);
    if (!isSpace(byte) || endsLine || at - from > MAX_RECORD_BYTES) return at;
  }
}
