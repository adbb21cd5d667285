import type { Settings } from '../arguments.ts';
import { LineError } from '../errors.ts';
import type { MissingFields } from '../missing-fields.ts';
import type { HeaderSearch } from './csv-header.ts';
import { hintForLine, readJsonLines } from './json-lines.ts';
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
  const jsonReader = (format: JsonFormat): Reader => ({
    header: '',
    encoding: 'utf8',
    records:
      format === 'json'
        ? new JsonValues(buffer, jsonParser(keys, missingFields)).records()
        : readJsonLines(buffer, jsonParser(keys, missingFields, hintForLine)),
  });
  if (settings.format === 'jsonl' || settings.format === 'json') return jsonReader(settings.format);

  const expectsCsv = settings.format === 'csv' || /\.(csv|tsv)(\.gz)?$/i.test(settings.file ?? '');
  let search: HeaderSearch | undefined;
  let line = 1;
  for (let at = 0; at <= MAX_RECORD_BYTES && (search?.passed ?? 0) < MAX_LEADING_LINES; ) {
    const format = settings.format ? undefined : await buffer.complete(jsonFormatAt(buffer, at));
    if (format) return jsonReader(format);
    const end = await buffer.complete(buffer.lineEnd(at, true));
    const text = buffer.latin1(at + buffer.markAt(at), end);
    if (text.trim() !== '') {
      if (!search && !expectsCsv && isJson(text)) break;
      const { csvReader, HeaderSearch } = await import('./csv.ts');
      search ??= new HeaderSearch(keys, settings.delimiter);
      const header = await buffer.complete(search.consider(buffer, at, end)).catch((error) => {
        buffer.line = line;
        throw error;
      });
      if (header) {
        if (search.passed > 0) warn(`the header is on line ${line}; what is above it is left out`);
        buffer.line = line;
        return csvReader(buffer, header);
      }
    }
    if (end >= buffer.length) break;
    if (buffer.at(end) === CR || buffer.at(end - 1) !== CR) line++;
    at = end + 1;
  }
  if (expectsCsv && search?.passed) throw new LineError(search.failure);
  return jsonReader('jsonl');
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
