import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Feed, keyOf, type Update } from './feed.ts';
import type { Value } from './protocol.ts';

export interface RecordingOptions {
  readonly file: string;
  readonly keyFields: string[];
  /** A record whose field has this value, as text, deletes its key. */
  readonly deleteWhen?: [field: string, value: string] | undefined;
  /** Updates a second. Without it, records are timed by their `at`. */
  readonly rate: number | undefined;
  readonly warn: (message: string) => void;
}

/** In bytes. */
const MAX_LINE = 16_384;
/** The longest pause that is replayed, and the pause for a record without a time. */
const MAX_GAP = 5000;
const DEFAULT_GAP = 1;
const MAX_WARNINGS = 5;

const flatten = (value: unknown): Value =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as Value);

/** Such numbers may differ in the file and be equal once parsed. */
const isRounded = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** One character per byte. Keeps only the start of a line that is too long, as `readline` cannot. */
async function* splitLines(chunks: AsyncIterable<string>): AsyncIterable<string> {
  let rest = '';
  for await (const chunk of chunks) {
    // A carriage return at the very end may yet get its line feed.
    const lines = (rest + chunk).split(/\r?\n|\r(?!$)/);
    rest = lines.pop()!.slice(0, MAX_LINE + 1);
    yield* lines;
  }
  yield rest;
}

function decode(line: string): string {
  if (line.length > MAX_LINE) throw new Error(`it is longer than ${MAX_LINE} bytes`);
  const bytes = Buffer.from(line, 'latin1');
  // Decoded leniently, keys that differ would become one. Zero bytes are a sign of UTF-16.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new Error('it is not UTF-8; convert the file, for example with iconv');
  }
  // `trim` also removes a byte order mark.
  return bytes.toString().trim();
}

function parseUpdate(line: string, { keyFields, deleteWhen }: RecordingOptions): Update {
  const record: unknown = JSON.parse(line);
  if (typeof record !== 'object' || record === null) throw new Error('it is not a JSON object');
  const missing = keyFields.find((name) => !Object.hasOwn(record, name));
  if (missing) throw new Error(`it has no field "${missing}"`);
  const fields = Object.fromEntries(Object.entries(record).map(([k, v]) => [k, flatten(v)]));
  const rounded = keyFields.find((name) => isRounded(fields[name]));
  if (rounded) throw new Error(`its "${rounded}" is too large to be exact; write it as a string`);
  const isDelisted = deleteWhen !== undefined && String(fields[deleteWhen[0]]) === deleteWhen[1];
  return { key: keyOf(fields, keyFields), fields, isDelisted };
}

/** A JSON Lines file. Rejects if it cannot be opened. Lines that are no record are skipped. */
export async function recording(options: RecordingOptions): Promise<Feed> {
  const { file, keyFields, rate, warn } = options;
  const handle = await open(file);
  if ((await handle.stat()).isDirectory()) {
    await handle.close();
    throw new Error(`Cannot play ${file}: it is a folder`);
  }
  return {
    title: basename(file),
    keyFields,
    async play(push, signal) {
      let due = performance.now();
      let latest: number | undefined;
      let number = 0;
      let skipped = 0;
      for await (const line of splitLines(
        handle.createReadStream({ encoding: 'latin1', signal }),
      )) {
        number++;
        let update: Update;
        try {
          const text = decode(line);
          if (text === '') continue;
          update = parseUpdate(text, options);
        } catch (error) {
          if (++skipped <= MAX_WARNINGS)
            warn(`Skipped line ${number}: ${(error as Error).message}`);
          continue;
        }
        const { at } = update.fields;
        if (rate || typeof at !== 'number') {
          due += rate ? 1000 / rate : DEFAULT_GAP;
        } else if (latest === undefined || at > latest) {
          due += Math.min(at - (latest ?? at), MAX_GAP);
          latest = at;
        }
        const early = due - performance.now();
        if (early >= 1) await sleep(early, undefined, { signal });
        push(update);
      }
      if (skipped > MAX_WARNINGS) warn(`Skipped ${skipped} lines in all`);
    },
  };
}
