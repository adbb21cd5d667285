import { constants } from 'node:os';
import { isatty } from 'node:tty';
import type { Settings } from './arguments.ts';
import { Conflation, type Write } from './conflation.ts';
import { InputError } from './errors.ts';
import { openInput } from './input.ts';
import type { Messages } from './messages.ts';
import { counted, grouped } from './wording.ts';

const PROGRESS_INTERVAL = 200;
/** How often a live input, which may never end, is checked for a key field that no record has. */
const WARNING_INTERVAL = 2000;
/** After a signal, how long the reader may take nothing before the rest is given up. */
const PATIENCE = 3000;
/** npm passes on a Ctrl-C that the terminal has already sent. One so soon is not a second press. */
const ECHO = 300;

/** Runs the command in this process, and resolves with its exit status. */
export async function runCommand(
  settings: Settings,
  write: Write,
  messages: Messages,
): Promise<number> {
  const input = openInput(settings.file);
  const writeRecords: Write = (text) => {
    if (process.stdout.isTTY) messages.clearProgress();
    return write(text);
  };
  const conflation = new Conflation(input, writeRecords, settings);
  const start = performance.now();
  const figures = (): string => describe(conflation, performance.now() - start);
  const warn = (ended: boolean): void => {
    const warning = conflation.missingFields.takeWarning(ended);
    if (warning) messages.say(`warning: ${warning}`);
  };

  const timers: NodeJS.Timeout[] = [];
  if (!input.isFile) timers.push(setInterval(warn, WARNING_INTERVAL, false));
  if (settings.file === undefined && isatty(0)) {
    if (!settings.quiet) messages.say('reading JSON Lines from the terminal; Ctrl-D ends them');
  } else if (!settings.quiet) {
    timers.push(setInterval(() => messages.showProgress(figures()), PROGRESS_INTERVAL));
  }

  let status = 0;
  const interrupted = onInterrupt(conflation, (signal) => {
    status = 128 + constants.signals[signal];
  });
  let failure: InputError | undefined;
  try {
    await Promise.race([conflation.run(), interrupted]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    failure = error;
  } finally {
    for (const timer of timers) clearInterval(timer);
    messages.clearProgress();
  }

  warn(true);
  if (!settings.quiet) messages.say(figures());
  if (failure) messages.say(failure.message);
  if (conflation.unwritten > 0) {
    messages.say(`stopped with up to ${counted(conflation.unwritten, 'record')} not written`);
  }
  return failure ? 1 : status;
}

/**
 * At the first signal, stops the reading. Resolves when the writing should be given up as well: at
 * a second signal, or if the reader has stalled.
 */
function onInterrupt(
  conflation: Conflation,
  onSignal: (signal: NodeJS.Signals) => void,
): Promise<void> {
  return new Promise((giveUp) => {
    let first: number | undefined;
    const handle = (signal: NodeJS.Signals): void => {
      if (first !== undefined) {
        if (performance.now() - first > ECHO) giveUp();
        return;
      }
      first = performance.now();
      onSignal(signal);
      conflation.stop();
      let written = conflation.recordsOut;
      setInterval(() => {
        if (conflation.recordsOut === written) giveUp();
        written = conflation.recordsOut;
      }, PATIENCE);
    };
    process.on('SIGINT', handle).on('SIGTERM', handle);
  });
}

function describe({ recordsIn, recordsOut, backlog }: Conflation, elapsed: number): string {
  const keyless = backlog.keyless > 0 ? `, ${grouped(backlog.keyless)} without a key` : '';
  const rate = (1000 * recordsIn) / elapsed;
  const speed = rate > 0 && rate < 10 ? rate.toPrecision(2) : grouped(rate);
  const counts = `${counted(recordsIn, 'record')} in, ${grouped(recordsOut)} out`;
  return `${counts}, ${backlog.keys}${keyless}, ${speed} records/s`;
}
