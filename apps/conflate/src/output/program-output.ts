import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fstatSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { WaitList } from '@keyq/async/internal';
import { type SyncLease, WorkQueue } from '@keyq/work-queue';
import type { Program } from '../arguments.ts';
import type { Backlog } from '../backlog.ts';
import { Interrupted, OutputError } from '../errors.ts';
import type { Layout } from '../reading/reader.ts';
import type { WaitingRecord } from '../waiting-record.ts';
import { shortened } from '../wording.ts';
import type { Output } from './output.ts';
import { endProcessTrees } from './process-tree.ts';
import { lineEndingHint, whyNotStarted } from './start-failure.ts';

/** Past a limit on waiting records, this many of the oldest are let go at a time. */
const BATCH = 64;
/** A signal to the whole group may end a program before this process hears of it. */
const SIGNAL_LAG = 100;
/** The statuses with which a shell reports SIGINT and SIGTERM. */
const INTERRUPTED: unknown[] = [130, 143];
/** How long to wait for news of programs that were ended. One that runs as another user lives on. */
const EXIT_LAG = 1000;

/** A program may also get SIGPIPE from a pipe of its own, so this is no cause for silence. */
const READER_GONE = 'stopped, since SIGPIPE suggests that the reader of the output has gone';

export interface ProgramEvents {
  /** A run ended badly. The others go on. */
  onFailedRun(message: string): void;
  /** No more runs will start, and `take` and `idle` will say why. */
  onHalt(): void;
}

function isOutputPiped(): boolean {
  const stats = fstatSync(1);
  return stats.isFIFO() || stats.isSocket();
}

function shownRecord(record: Buffer): string {
  return shortened(record.toString(), 200);
}

/** Runs a program for each record, never two for one key. A record takes updates until it starts. */
export class ProgramOutput implements Output {
  written = 0;
  inFlight = 0;
  readonly #backlog: Backlog;
  readonly #program: Program;
  readonly #events: ProgramEvents;
  readonly #queue: WorkQueue<string, WaitingRecord>;
  readonly #children = new Set<ChildProcess>();
  readonly #runEnded = new WaitList();
  /** Records whose program could not be started. */
  readonly #unstarted: string[] = [];
  #layout: Layout = { header: '', encoding: 'utf8' };
  #halt: OutputError | Interrupted | undefined;

  constructor(backlog: Backlog, program: Program, events: ProgramEvents) {
    this.#backlog = backlog;
    this.#program = program;
    this.#events = events;
    this.#queue = new WorkQueue({ merge: backlog.tracker.combine });
  }

  async open(layout: Layout): Promise<void> {
    this.#layout = layout;
  }

  async take(max: number): Promise<number> {
    const backlog = this.#backlog;
    const count = Math.min(max, BATCH, backlog.size);
    this.#enqueue(count);
    this.#startRuns();
    await this.#waitWhile(() => backlog.tracker.isOverLimit || this.#halt !== undefined);
    return count;
  }

  idle(): Promise<void> {
    return this.#waitWhile(() => true);
  }

  /** Starts no more runs. Once the others have ended, `take` and `idle` throw `Interrupted`. */
  interrupt(): void {
    this.#halt ??= new Interrupted();
  }

  /** Ends the programs that are running, with those that they started, and starts no more. */
  async abandon(): Promise<void> {
    this.interrupt();
    if (this.inFlight === 0) return;
    await endProcessTrees([...this.#children].flatMap(({ pid }) => pid ?? []));
    await Promise.race([this.idle().catch(() => {}), delay(EXIT_LAG)]);
  }

  /** After a halt, gives how many records never had their run, and the oldest `max` of them. */
  takeNotRun(max: number): { count: number; shown: string[] } {
    const backlog = this.#backlog;
    this.#enqueue(backlog.size);
    const count = this.#unstarted.length + backlog.tracker.size;
    const shown = this.#unstarted.slice(0, max);
    while (shown.length < max) {
      const lease = this.#queue.tryTake();
      if (!lease) break;
      shown.push(shownRecord(Buffer.from(lease.value.text, this.#layout.encoding)));
      lease.ack();
    }
    return { count, shown };
  }

  #enqueue(count: number): void {
    for (let i = 0; i < count; i++) {
      const record = this.#backlog.shift();
      this.#queue.push(record.key, record);
    }
  }

  /** Waits while the condition holds and a program runs. */
  async #waitWhile(condition: () => boolean): Promise<void> {
    while (this.inFlight > 0 && condition()) await this.#runEnded.wait(() => {}, undefined, false);
    if (this.#halt) throw this.#halt;
  }

  #startRuns(): void {
    while (!this.#halt && this.inFlight < this.#program.jobs) {
      const lease = this.#queue.tryTake();
      if (!lease) return;
      this.inFlight++;
      void this.#run(lease);
    }
  }

  async #run(lease: SyncLease<string, WaitingRecord>): Promise<void> {
    const { file } = this.#program;
    const { header, encoding } = this.#layout;
    const record = Buffer.from(this.#backlog.tracker.release(lease.value), encoding);
    try {
      const input = Buffer.concat([Buffer.from(header, encoding), record, Buffer.from('\n')]);
      const [status, signal] = await this.#spawn(input);
      this.written++;
      if (status !== 0) {
        const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
        const hint = status === 127 ? lineEndingHint(file) : '';
        this.#events.onFailedRun(`${file} ${ending} for ${shownRecord(record)}${hint}`);
        if (signal === 'SIGPIPE' && isOutputPiped()) this.#stop(new OutputError(READER_GONE));
        if (!this.#halt && (signal || INTERRUPTED.includes(status))) await delay(SIGNAL_LAG);
      }
    } catch (error) {
      this.#unstarted.push(shownRecord(record));
      this.#stop(new OutputError(`cannot run ${file}: ${whyNotStarted(file, error)}`));
    }
    this.inFlight--;
    lease.ack();
    this.#startRuns();
    this.#runEnded.serveAll();
  }

  /** Resolves with the exit status and the signal, of which one is `null`. */
  async #spawn(input: Buffer): Promise<unknown[]> {
    const { file, args } = this.#program;
    // Not detached, which would cut off the terminal at which ssh and sudo ask for passwords.
    const child = spawn(file, args, { stdio: ['pipe', 'inherit', 'inherit'] });
    this.#children.add(child);
    // A program need not read its record.
    child.stdin?.on('error', () => {}).end(input);
    try {
      return await once(child, 'exit');
    } finally {
      this.#children.delete(child);
    }
  }

  #stop(reason: OutputError): void {
    this.#halt ??= reason;
    this.#events.onHalt();
  }
}
