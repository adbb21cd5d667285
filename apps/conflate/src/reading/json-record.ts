import { isUtf8 } from 'node:buffer';
import { type KeyFields, keyOf } from '../key-fields.ts';
import type { MissingFields } from '../missing-fields.ts';
import { shortened } from '../wording.ts';
import { type InputRecord, InvalidRecord } from './reader.ts';

/** Makes a record of some bytes, which begin on this line. Gives nothing if they are blank. */
export type ParseRecord = (
  bytes: Buffer,
  start: number,
  end: number,
  line: number,
) => InputRecord | InvalidRecord | undefined;

/** `hintFor` gives what to add to the message about a text that is not JSON. */
export function jsonParser(
  keys: readonly KeyFields[],
  missingFields: MissingFields,
  hintFor: (text: string) => string = () => '',
): ParseRecord {
  return (bytes, start, end, line) => {
    // Each record is decoded by itself: as a slice of one string, it would keep its chunk alive.
    // UTF-8 is the default, and naming it would cost a look-up.
    const text = bytes.toString(undefined, start, end);
    if (text.includes('\ufffd') && !isUtf8(bytes.subarray(start, end))) {
      const reason = 'not valid UTF-8; convert the input first, for example with iconv';
      return new InvalidRecord(line, reason);
    }
    if (text[0] !== '{' && text.trim() === '') return undefined;
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      // Some of the engine's messages quote the text, which is shown here in any case.
      const cause = (error as Error).message.replace(/, (\.\.\.)?".*| in JSON| \(line .*/gs, '');
      const shown = shortened(text, 60) + hintFor(text);
      return new InvalidRecord(line, `not valid JSON (${cause}): ${shown}`);
    }
    const key = keyOf(keys, text, value);
    missingFields.observe(value, key !== undefined);
    return { text, key };
  };
}
