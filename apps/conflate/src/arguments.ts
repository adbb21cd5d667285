import { parseArgs } from 'node:util';
import { UsageError } from './errors.ts';
import { type KeyField, type KeyFields, parseKeyFields } from './key-fields.ts';

export interface Program {
  file: string;
  args: string[];
  /** How many runs there may be at once. */
  jobs: number;
}

export interface Settings {
  /** Absent for standard input. */
  file?: string | undefined;
  /** Standard input was asked for by name. */
  namesStdin?: true | undefined;
  fields: KeyField[];
  /** Where to look next, in order, for the key of a record that lacks `fields`. */
  orKeys: KeyFields[];
  /** Absent if the input is to show it. */
  format?: 'jsonl' | 'json' | 'csv' | undefined;
  delimiter?: string | undefined;
  skipInvalid?: boolean | undefined;
  merge?: boolean | undefined;
  deep?: boolean | undefined;
  window?: number | undefined;
  every?: number | undefined;
  final?: boolean | undefined;
  /** Absent if records go to standard output. */
  program?: Program | undefined;
  quiet?: boolean | undefined;
}

export const USAGE =
  'Usage: conflate [FILE] --key FIELD[,FIELD...] [OPTIONS] [--exec PROGRAM [ARGS...]]';

export const HELP = `${USAGE}

Reads records from FILE or standard input, and writes them to standard output.
A record that is still waiting to be written is replaced by the next one with
its key. Records without the key pass through. The input is JSON Lines, a JSON
array, JSON objects one after another, CSV or TSV, and may be gzipped.

Keys:
  -k, --key FIELDS     fields that identify a record; each may be a dotted path
      --or-key FIELDS  where the key is in records that lack those fields
  -m, --merge          merge top-level fields, instead of keeping the newest
      --deep           merge nested objects too

Input:
      --format NAME    jsonl, json, csv or tsv; by default the input shows it
      --delimiter C    the separator of CSV; by default the header shows it
      --skip-invalid   warn of a malformed record and go on

Output:
  -w, --window N       write after every N input records
  -e, --every MS       write every MS milliseconds
      --final          write only when the input ends
      --exec PROGRAM   run PROGRAM for each record, which is its standard input,
                       one at a time per key; all that follows goes to PROGRAM
  -j, --jobs N         run up to N programs at once (default: 1)

  -q, --quiet          no summary and no progress
  -h, --help           show this text
      --version        show the version

By default, records are written as fast as the reader takes them. A file has
already arrived in full, so it gives the last record of each key.
With --exec, Ctrl-C reaches the running programs and starts no more.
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
  The last change to each row, where a delete has its key under "before"
    conflate changes.jsonl.gz --key after.id --or-key before.id
  Deploy the newest build of each service, four services at a time
    tail -f builds.jsonl | conflate --key service --jobs 4 --exec ./deploy

Exit status: 0 done, 1 bad input or a failed read, write or program,
2 bad arguments, 130 interrupted, 143 terminated.
`;

const options = {
  key: { type: 'string', short: 'k' },
  'or-key': { type: 'string' },
  merge: { type: 'boolean', short: 'm' },
  deep: { type: 'boolean' },
  format: { type: 'string' },
  delimiter: { type: 'string' },
  'skip-invalid': { type: 'boolean' },
  final: { type: 'boolean' },
  exec: { type: 'string' },
  jobs: { type: 'string', short: 'j' },
  window: { type: 'string', short: 'w' },
  every: { type: 'string', short: 'e' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** Throws `UsageError`, naming the argument at fault. */
export function parseArguments(all: string[]): Settings | 'help' | 'version' {
  // Not strict, whose messages advise on quoting rather than on this command.
  const parse = (args: string[]) => parseArgs({ args, options, strict: false, tokens: true });
  const exec = parse(all).tokens.find((token) => token.kind === 'option' && token.name === 'exec');
  const own = exec?.kind === 'option' ? exec.index + (exec.inlineValue ? 1 : 2) : all.length;
  const { tokens, values, positionals } = parse(all.slice(0, own));
  if (values.help) return 'help';
  if (values.version) return 'version';

  const fields: KeyField[] = [];
  const orKeys: KeyFields[] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`unknown option ${rawName}`);
    if (options[name as keyof typeof options].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value, got "${value}"`);
    } else if (value === undefined || (!inlineValue && /^--?[a-z]/i.test(value))) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (name === 'key') {
      fields.push(...parseKeyFields('--key', value));
    } else if (name === 'or-key') {
      orKeys.push(parseKeyFields('--or-key', value));
    }
  }

  if (fields.length === 0) {
    throw new UsageError(`--key is required${exec ? ' before --exec' : ''}, as in --key symbol`);
  }
  const uneven = orKeys.find(({ length }) => length !== fields.length);
  if (uneven) {
    const counts = `${fields.length}, got ${uneven.length}`;
    throw new UsageError(`--or-key must have as many fields as --key, which has ${counts}`);
  }
  if (positionals.length > 1) {
    throw new UsageError(
      `expected one FILE, got ${positionals.map((p) => `"${p}"`).join(' and ')}`,
    );
  }
  const paces = ['window', 'every', 'final'].filter((name) => values[name] !== undefined);
  if (paces.length > 1) {
    throw new UsageError(`--${paces[0]} and --${paces[1]} cannot be used together`);
  }
  const [file] = positionals;
  const namesStdin = file === '-' || file === '/dev/stdin' || undefined;
  return {
    file: namesStdin ? undefined : file,
    namesStdin,
    fields,
    orKeys,
    ...formatOf(values.format, values.delimiter),
    skipInvalid: values['skip-invalid'] === true,
    merge: values.merge === true || values.deep === true,
    deep: values.deep === true,
    window: wholeNumber('--window', 'records', values.window),
    every: wholeNumber('--every', 'milliseconds', values.every),
    final: values.final === true,
    program: programOf(values.exec, all.slice(own), values.jobs),
    quiet: values.quiet === true,
  };
}

function formatOf(name: unknown, separator: unknown): Pick<Settings, 'format' | 'delimiter'> {
  if (
    name !== undefined &&
    name !== 'jsonl' &&
    name !== 'json' &&
    name !== 'csv' &&
    name !== 'tsv'
  ) {
    throw new UsageError(`--format must be jsonl, json, csv or tsv, got "${name}"`);
  }
  if (separator === undefined) {
    return name === 'tsv' ? { format: 'csv', delimiter: '\t' } : { format: name };
  }
  if (name === 'json' || name === 'jsonl') {
    throw new UsageError(`--delimiter is for CSV, and cannot be used with --format ${name}`);
  }
  const delimiter = separator === 'tab' || separator === '\\t' ? '\t' : String(separator);
  if (!/^[^\P{ASCII}"\r\n]$/u.test(delimiter)) {
    const rule = '"tab", or one ASCII character other than a quote or a line ending';
    throw new UsageError(`--delimiter must be ${rule}, got "${separator}"`);
  }
  return { format: 'csv', delimiter };
}

function programOf(file: unknown, args: string[], jobs: unknown): Program | undefined {
  if (file === undefined) {
    if (jobs !== undefined) throw new UsageError('--jobs needs --exec');
    return undefined;
  }
  if (file === '') throw new UsageError('--exec needs a value');
  return { file: String(file), args, jobs: wholeNumber('--jobs', 'programs', jobs) ?? 1 };
}

function wholeNumber(flag: string, unit: string, text: unknown): number | undefined {
  if (text === undefined) return undefined;
  const value = /^\d+(e\d+)?$/.test(String(text)) ? Number(text) : 0;
  if (value > 0 && Number.isSafeInteger(value)) return value;
  throw new UsageError(`${flag} must be a positive whole number of ${unit}, got "${text}"`);
}
