import { parseArgs } from 'node:util';
import { UsageError } from './errors.ts';
import { type KeyField, parseKeyFields } from './key-fields.ts';

export interface Settings {
  /** Absent for standard input. */
  file?: string | undefined;
  fields: KeyField[];
  merge?: boolean | undefined;
  window?: number | undefined;
  every?: number | undefined;
  quiet?: boolean | undefined;
}

export const USAGE =
  'Usage: conflate [FILE] --key FIELD[,FIELD...] [--merge] [--window N | --every MS]';

export const HELP = `${USAGE}

Reads JSON Lines from FILE or standard input, and writes them to standard
output. A record that is still waiting to be written is replaced by the next
one with its key. Records without the key pass through.

Options:
  -k, --key FIELDS  fields that identify a record; each may be a dotted path
  -m, --merge       merge top-level fields, instead of keeping the newest line
  -w, --window N    write after every N input records
  -e, --every MS    write every MS milliseconds
  -q, --quiet       no summary and no progress
  -h, --help        show this text
      --version     show the version

By default, records are written as fast as the reader takes them. A file has
already arrived in full, so it gives the last record of each key.
With no arguments, conflate runs a short demonstration.

Examples:
  The last quote of each symbol
    conflate quotes.jsonl --key symbol
  Keep a slow program up to date with a fast feed
    tail -f quotes.jsonl | conflate --key symbol | ./slow-program
  At most four updates a second for each device
    tail -f readings.jsonl | conflate --key device.id --every 250
  Fold partial updates together, 1,000 records at a time
    conflate patches.jsonl --key symbol,id --merge --window 1000

Exit status: 0 done, 1 bad input or a failed read or write, 2 bad arguments,
130 interrupted, 143 terminated.
`;

const options = {
  key: { type: 'string', short: 'k' },
  merge: { type: 'boolean', short: 'm' },
  window: { type: 'string', short: 'w' },
  every: { type: 'string', short: 'e' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** Throws `UsageError`, naming the argument at fault. */
export function parseArguments(args: string[]): Settings | 'help' | 'version' {
  // Not strict, whose messages advise on quoting rather than on this command.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const fields: KeyField[] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`unknown option ${rawName}`);
    if (options[name as keyof typeof options].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value, got "${value}"`);
    } else if (value === undefined || (!inlineValue && /^--?[a-z]/i.test(value))) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (name === 'key') {
      fields.push(...parseKeyFields(value));
    }
  }

  if (fields.length === 0) throw new UsageError('--key is required, as in --key symbol');
  if (positionals.length > 1) {
    throw new UsageError(
      `expected one FILE, got ${positionals.map((p) => `"${p}"`).join(' and ')}`,
    );
  }
  if (values.window !== undefined && values.every !== undefined) {
    throw new UsageError('--window and --every cannot be used together');
  }
  const [file] = positionals;
  return {
    file: file === '-' || file === '/dev/stdin' ? undefined : file,
    fields,
    merge: values.merge === true,
    window: wholeNumber('--window', 'records', values.window),
    every: wholeNumber('--every', 'milliseconds', values.every),
    quiet: values.quiet === true,
  };
}

function wholeNumber(flag: string, unit: string, text: unknown): number | undefined {
  if (text === undefined) return undefined;
  const value = /^\d+(e\d+)?$/.test(String(text)) ? Number(text) : 0;
  if (value > 0 && Number.isSafeInteger(value)) return value;
  throw new UsageError(`${flag} must be a positive whole number of ${unit}, got "${text}"`);
}
