import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { WaitList } from '@keyq/async/internal';
import { type SyncLease, WorkQueue } from '@keyq/work-queue';
import type { Program } from '../arguments.ts';
import type { Backlog } from '../backlog.ts';
import { OutputError } from '../errors.ts';
import type { Layout } from '../reading/reader.ts';
import type { WaitingRecord } from '../waiting-record.ts';
import { reasonOf, shortened } from '../wording.ts';
import type { Output } from './output.ts';

/** Past a limit on waiting records, this many of the oldest are let go at a time. */
const BATCH = 64;

export interface ProgramEvents {
  /** A run ended badly. The others go on. */
  onFailedRun(message: string): void;
  /** No more runs will start, and `take` and `idle` will say why. */
  onHalt(): void;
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
  #layout: Layout = { header: '', encoding: 'utf8' };
  #halt: OutputError | undefined;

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
    for (let i = 0; i < count; i++) {
      const record = backlog.shift();
      this.#queue.push(record.key, record);
    }
    this.#startRuns();
    await this.#waitWhile(() => backlog.tracker.isOverLimit || this.#halt !== undefined);
    return count;
  }

  idle(): Promise<void> {
    return this.#waitWhile(() => true);
  }

  /** Sends SIGTERM to the programs that are running, and starts no more. */
  abandon(): void {
    this.#halt ??= new OutputError('stopped');
    for (const child of this.#children) child.kill();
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
      if (signal === 'SIGPIPE') {
        // The reader of the programs' output has gone, as `head` does.
        this.#stop(new OutputError(`${file} lost its reader`, { cause: { code: 'EPIPE' } }));
      } else if (status !== 0) {
        const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
        this.#events.onFailedRun(`${file} ${ending} for ${shortened(record.toString(), 200)}`);
      }
    } catch (error) {
      const hint = /\s/.test(file) ? ` (there is no shell: give each argument by itself)` : '';
      this.#stop(new OutputError(`cannot run ${file}: ${reasonOf(error)}${hint}`));
    }
    this.inFlight--;
    lease.ack();
    this.#startRuns();
    this.#runEnded.serveAll();
  }

  /** Resolves with the exit status and the signal, of which one is `null`. */
  async #spawn(input: Buffer): Promise<unknown[]> {
    const { file, args } = this.#program;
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
