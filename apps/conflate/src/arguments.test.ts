import { expect, it } from 'vitest';
import { HELP, parseArguments } from './arguments.ts';

it('reads long and short options in any order, and adds up --key', () => {
  const settings = parseArguments(['-m', '--key=a, b.c', 'in.jsonl', '-k', 'd', '-w', '1e3']);
  expect(settings).toMatchObject({ file: 'in.jsonl', merge: true, window: 1000, quiet: false });
  expect(settings.fields.map((field) => field.name)).toEqual(['a', 'b.c', 'd']);
  expect(parseArguments(['-', '-k', 'a', '--every', '5'])).toMatchObject({
    file: undefined,
    every: 5,
  });
});

it.each([
  ['in.jsonl', '--key is required'],
  ['--key', '--key needs a value'],
  ['--key --merge', '--key needs a value'],
  ['--key a,,b', 'empty field name in "a,,b"'],
  ['--key=', 'empty field name'],
  ['-k a --windw 5', 'unknown option --windw'],
  ['-k a --constructor', 'unknown option --constructor'],
  ['-k a --merge=no', '--merge takes no value'],
  ['-k a --window 0', '--window must be a positive whole number of records, got "0"'],
  ['-k a --window -5', 'got "-5"'],
  ['-k a --window 1.5', 'got "1.5"'],
  ['-k a --every 1s', '--every must be a positive whole number of milliseconds, got "1s"'],
  ['-k a -w 1 -e 1', 'cannot be used together'],
  ['-k a x y', 'expected one FILE, got "x" and "y"'],
])('refuses %s', (line, message) => {
  expect(() => parseArguments(line.split(' '))).toThrow(message);
});

it('accepts each example in the help', () => {
  const examples = [...HELP.matchAll(/^ {4}(?:.* \| )?conflate ([^|\n]*)/gm)];
  expect(examples).toHaveLength(4);
  for (const [, line] of examples) {
    expect(parseArguments(line.trim().split(' ')).fields).not.toEqual([]);
  }
});
