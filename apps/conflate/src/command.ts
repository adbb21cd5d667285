import { constants } from 'node:os';
import { isatty } from 'node:tty';
import type { Settings } from './arguments.ts';
import type { Backlog } from './backlog.ts';
import { Conflation } from './conflation.ts';
import { InputError, Interrupted, OutputError } from './errors.ts';
import { openInput } from './input.ts';
import type { Messages } from './messages.ts';
import { misplacedFileHint } from './misplaced-file.ts';
import type { Output } from './output/output.ts';
import type { ProgramOutput } from './output/program-output.ts';
import { StreamOutput, type Write } from './output/stream-output.ts';
import { counted, grouped } from './wording.ts';

const PROGRESS_INTERVAL = 200;
/** How often a live input, which may never end, is checked for a key field that no record has. */
const WARNING_INTERVAL = 2000;
/** After a signal, how long the reader may take nothing before the rest is given up. */
const SHUTDOWN_TIMEOUT = 3000;
/** npm passes on a Ctrl-C that the terminal has already sent. One so soon is not a second press. */
const ECHO = 300;
/** How many records that were not run get a message each. The rest are only counted. */
const MAX_NOT_RUN_SHOWN = 100;

/** Runs the command in this process, and resolves with its exit status. */
export async function runCommand(
  settings: Settings,
  write: Write,
  messages: Messages,
): Promise<number> {
  const input = openInput(settings.file);
  const { program } = settings;
  const writeRecords: Write = (text, encoding) => {
    if (process.stdout.isTTY) messages.clearProgress();
    return write(text, encoding);
  };
  let createOutput = (backlog: Backlog): Output => new StreamOutput(backlog, writeRecords);
  let programs: ProgramOutput | undefined;
  let failedRuns = 0;
  if (program) {
    const { ProgramOutput } = await import('./output/program-output.ts');
    createOutput = (backlog) => {
      programs = new ProgramOutput(backlog, program, {
        onFailedRun(message) {
          failedRuns++;
          messages.say(message);
        },
        onHalt: () => conflation.stop(),
      });
      return programs;
    };
  }
  const warn = (warning: string): void => messages.say(`warning: ${warning}`);
  const conflation = new Conflation(settings, { input, createOutput, warn });
  const start = performance.now();
  const figures = (notRun = 0): string =>
    describe(conflation, { failed: failedRuns, 'not run': notRun }, performance.now() - start);
  let fileHint = misplacedFileHint(settings);
  let failure: InputError | OutputError | undefined;
  const checkHeldBack = heldBackCheck(conflation, warn);
  const checkInput = (ended: boolean): void => {
    if (fileHint && conflation.recordsIn + conflation.skipped === 0) warn(fileHint);
    fileHint = undefined;
    const warning = conflation.missingFields.takeWarning(ended);
    if (warning) warn(warning);
    if (!failure) checkHeldBack(ended);
  };

  const timers: NodeJS.Timeout[] = [];
  if (!input.isFile) timers.push(setInterval(checkInput, WARNING_INTERVAL, false));
  if (settings.file === undefined && isatty(0)) {
    checkInput(false);
    if (!settings.quiet) messages.say('reading records from the terminal; Ctrl-D ends them');
  } else if (!settings.quiet && !program) {
    // A program's output would run into the line of progress.
    timers.push(setInterval(() => messages.showProgress(figures()), PROGRESS_INTERVAL));
  }

  let status = 0;
  const interrupted = onInterrupt(conflation, !program, (signal) => {
    status = 128 + constants.signals[signal];
    programs?.interrupt();
    if (programs?.inFlight && !settings.quiet) {
      const running = counted(programs.inFlight, 'running program');
      const again = signal === 'SIGINT' ? 'press Ctrl-C' : 'signal';
      messages.say(`starting no more runs, and waiting for ${running}; ${again} again to stop now`);
    }
  });
  try {
    await Promise.race([conflation.run(), interrupted]);
  } catch (error) {
    if (error instanceof InputError || (programs && error instanceof OutputError)) failure = error;
    else if (!(error instanceof Interrupted)) throw error;
  } finally {
    for (const timer of timers) clearInterval(timer);
    messages.clearProgress();
    await programs?.abandon();
  }

  checkInput(true);
  const { count: notRun = 0, shown = [] } = programs?.takeNotRun(MAX_NOT_RUN_SHOWN) ?? {};
  for (const record of shown) messages.say(`not run: ${record}`);
  if (notRun > shown.length) messages.say(`not run: ${grouped(notRun - shown.length)} more`);
  if (!settings.quiet) messages.say(figures(notRun));
  if (failure) messages.say(failure.message);
  if (programs) {
    if (programs.inFlight > 0)
      messages.say(`could not end ${counted(programs.inFlight, 'program')}`);
    if (conflation.hasUnread && !(failure instanceof InputError)) {
      messages.say(`stopped before the end of ${input.name}; the rest was not read or run`);
    }
  } else if (conflation.unwritten > 0) {
    messages.say(`stopped with up to ${counted(conflation.unwritten, 'record')} not written`);
  }
  return failure ? 1 : status || Math.min(failedRuns, 1);
}

/** Gives a check that warns of lines which are held back at two checks in a row, or at the last. */
function heldBackCheck(
  conflation: Conflation,
  warn: (warning: string) => void,
): (isLast: boolean) => void {
  let seen: string | undefined;
  let said: string | undefined;
  return (isLast) => {
    const reason = conflation.heldBack;
    if (reason && reason !== said && (isLast || reason === seen)) {
      warn(reason);
      said = reason;
    }
    seen = reason;
  };
}

/**
 * At the first signal, stops the reading. Resolves when the writing should be given up as well: at
 * a second signal, or with `watchesReader` if the reader has stalled. A program may take its time.
 */
function onInterrupt(
  conflation: Conflation,
  watchesReader: boolean,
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
      if (!watchesReader) return;
      let written = conflation.recordsOut;
      setInterval(() => {
        if (conflation.recordsOut === written) giveUp();
        written = conflation.recordsOut;
      }, SHUTDOWN_TIMEOUT);
    };
    process.on('SIGINT', handle).on('SIGTERM', handle);
  });
}

function describe(conflation: Conflation, runs: Record<string, number>, elapsed: number): string {
  const { recordsIn, recordsOut, backlog, skipped } = conflation;
  const exceptions = Object.entries({
    'without a key': backlog.tracker.keyless,
    skipped,
    ...runs,
  }).map(([what, count]) => (count > 0 ? `, ${grouped(count)} ${what}` : ''));
  const rate = (1000 * recordsIn) / elapsed;
  const speed = rate > 0 && rate < 10 ? rate.toPrecision(2) : grouped(rate);
  const counts = `${counted(recordsIn, 'record')} in, ${grouped(recordsOut)} out`;
  return `${counts}, ${backlog.keys}${exceptions.join('')}, ${speed} records/s`;
}
