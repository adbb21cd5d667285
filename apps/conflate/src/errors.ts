/** The command line is wrong. */
export class UsageError extends Error {}

/** The line being read is wrong. Whoever counts lines adds the number. */
export class LineError extends Error {}

/** The input cannot be read further. The message is complete. */
export class InputError extends Error {}

/** Records cannot be handed over any more. The message is complete. */
export class OutputError extends Error {}
