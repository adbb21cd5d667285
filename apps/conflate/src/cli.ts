#!/usr/bin/env node
import manifest from '../package.json' with { type: 'json' };
import { HELP, parseArguments, USAGE } from './arguments.ts';
import { runCommand } from './command.ts';
import { InputError, OutputError, UsageError } from './errors.ts';
import { isScreen, Messages } from './messages.ts';
import { reasonOf } from './wording.ts';

const { stdout, stderr } = process;
const messages = new Messages(stderr);

// The callback of the failed write reports it.
stdout.on('error', () => {});

function write(text: string, encoding: BufferEncoding = 'utf8'): Promise<void> {
  return new Promise((resolve, reject) => {
    stdout.write(text, encoding, (cause) => {
      if (cause) reject(new OutputError(`cannot write the output: ${reasonOf(cause)}`, { cause }));
      else resolve();
    });
  });
}

async function main(args: string[]): Promise<number> {
  if (args.length === 0) {
    const screen = isScreen(stdout) ? stdout : undefined;
    const { runDemo } = await import('./demo/demo.ts');
    await runDemo(write, screen);
    return 0;
  }
  const settings = parseArguments(args);
  if (typeof settings === 'object') return runCommand(settings, write, messages);
  await write(settings === 'help' ? HELP : `${manifest.version}\n`);
  return 0;
}

/** Reports a failure, and returns its exit status. */
function report(error: unknown): number {
  if (error instanceof UsageError) {
    messages.say(error.message);
    stderr.write(`${USAGE}\nSee conflate --help for examples.\n`);
    return 2;
  }
  if (!(error instanceof InputError || error instanceof OutputError)) throw error;
  const code = (error.cause as NodeJS.ErrnoException | undefined)?.code;
  // The reader has all it wants, as with `| head`.
  if (code === 'EPIPE' || code === 'ECONNRESET') return 0;
  messages.say(error.message);
  return 1;
}

const status = await main(process.argv.slice(2)).catch(report);
// A write that a stalled reader never takes would keep the process alive.
stderr.write('', () => process.exit(status));
