/** The command line is wrong. */
export class UsageError extends Error {}

/** The line being read is wrong. Whoever counts lines adds the number. */
export class LineError extends Error {}

/** A line names the key as a header of CSV would, but in more than one way. */
export class UnclearHeader extends LineError {}

/** The input cannot be read further. The message is complete. */
export class InputError extends Error {}

/** A signal has stopped the output from taking more records. */
export class Interrupted extends Error {}

/** Records cannot be handed over any more. The message is complete. */
export class OutputError extends Error {}
