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
  ['-k a --final -e 1', '--every and --final cannot be used together'],
  ['-k a,b --or-key c', 'as many fields as --key, which has 2, got 1'],
  ['-k a --or-key ,', '--or-key has an empty field name'],
  ['-k a --format xml', '--format must be jsonl, json, csv or tsv, got "xml"'],
  ['-k a --delimiter ;;', 'one ASCII character'],
  ['-k a --delimiter "', 'other than a quote'],
  ['-k a --delimiter ; --format json', '--delimiter is for CSV'],
  ['-k a --jobs 2', '--jobs needs --exec'],
  ['-k a -j 0 --exec cat', '--jobs must be a positive whole number of programs'],
  ['-k a --exec', '--exec needs a value'],
  ['-k a --exec --jobs 2 cat', '--exec needs a value'],
  ['--exec cat -k a', '--key is required before --exec'],
  ['-k a x y', 'expected one FILE, got "x" and "y"'],
])('refuses %s', (line, message) => {
  expect(() => parseArguments(line.split(' '))).toThrow(message);
});

it.each(['--exec make', '--exec=make'])('leaves all that follows %s to the program', (exec) => {
  const settings = parseArguments(`-k a -j 3 ${exec} --help -- --jobs 9 x`.split(' '));
  expect(settings.file).toBeUndefined();
  expect(settings.program).toEqual({
    file: 'make',
    args: ['--help', '--', '--jobs', '9', 'x'],
    jobs: 3,
  });
});

it('accepts each example in the help', () => {
  const examples = [...HELP.matchAll(/^ {4}(?:.* \| )?conflate ([^|\n]*)/gm)];
  expect(examples).toHaveLength(6);
  for (const [, line] of examples) {
    expect(parseArguments(line.trim().split(' ')).fields).not.toEqual([]);
  }
});
