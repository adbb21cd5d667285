import type { ParseRecord } from './json-record.ts';
import { CR, MAX_RECORD_BYTES, type ReadBuffer, tooLong } from './read-buffer.ts';
import type { Records } from './reader.ts';

/** Reads one record from each line that is not blank. */
export function* readJsonLines(buffer: ReadBuffer, parse: ParseRecord): Records {
  for (;;) {
    let end = buffer.findLineEnd(0, false);
    if (end < 0) end = yield* buffer.lineEnd(0, false);
    if (buffer.length === 0) return;
    const record = takeLine(buffer, end, parse);
    if (record) yield record;
  }
}

/** Parses and consumes the line that ends at this offset. */
export function takeLine(
  buffer: ReadBuffer,
  lineEnd: number,
  parse: ParseRecord,
): ReturnType<ParseRecord> {
  const { bytes, line } = buffer;
  const start = buffer.start + buffer.markAt(0);
  let end = buffer.start + lineEnd;
  while (end > start && bytes[end - 1] === CR) end--;
  if (end - start > MAX_RECORD_BYTES) throw tooLong();
  buffer.consume(lineEnd + 1, 1);
  return parse(bytes, start, end, line);
}

/** Names the flag that would read JSON which is not one value to a line. */
export function hintForJson(line: string): string {
  return /^\s*[[{]\s*$|[\]}]\s*[[{]/.test(line)
    ? ' (if records are not one to a line, use --format json)'
    : '';
}

/** Names the flag that would read a line which is not JSON Lines. */
export function hintForLine(line: string): string {
  const hint = hintForJson(line);
  if (hint) return hint;
  const isRow = !/^\s*[[{]/.test(line) && /[,;\t|]/.test(line);
  return isRow ? ' (if the input is CSV, use --format csv)' : '';
}
