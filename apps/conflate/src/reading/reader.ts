export interface InputRecord {
  /** As it was written, without its line ending. */
  readonly text: string;
  readonly key: string | undefined;
}

/** Text that is not a record, and after which reading can go on. */
export class InvalidRecord {
  readonly line: number;
  readonly reason: string;

  constructor(line: number, reason: string) {
    this.line = line;
    this.reason = reason;
  }
}

/** Work on a `ReadBuffer`, which yields whenever the buffer must be filled before it can go on. */
export type Reading<Result> = Generator<undefined, Result, void>;

/** As `Reading`, but it yields records too. What cannot be read past throws `LineError`. */
export type Records = Generator<InputRecord | InvalidRecord | undefined, void, void>;

/** What the output needs to know of the input's format. */
export interface Layout {
  /** What goes before the records, with its line ending. */
  readonly header: string;
  /** Turns a record's text back into the bytes that it came from. */
  readonly encoding: 'utf8' | 'latin1';
}

export interface Reader extends Layout {
  readonly records: Records;
  /** Merges the texts of two records that are not JSON. */
  readonly mergeTexts?: (older: string, newer: string) => string;
}
