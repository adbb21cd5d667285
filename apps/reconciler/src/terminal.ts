const ERASE_LINE = '\r\x1b[K';

/** A file's name must not move the cursor or start a line. */
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (code) => `\\x${code.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Reports go to stdout. Warnings go to stderr, and so does the status: in place, on a terminal. */
export class Terminal {
  readonly isLive: boolean = process.stderr.isTTY === true;
  #status = '';

  print(line: string, to: NodeJS.WriteStream = process.stdout): void {
    if (this.isLive) process.stderr.write(ERASE_LINE);
    to.write(`${printable(line)}\n`);
    this.#draw();
  }

  warn(message: string): void {
    this.print(message, process.stderr);
  }

  status(text: string): void {
    if (text === this.#status) return;
    this.#status = text;
    if (this.isLive) this.#draw();
    else process.stderr.write(`${text}\n`);
  }

  /** Leaves the last status on the screen. */
  end(): void {
    if (this.isLive && this.#status) process.stderr.write('\n');
    this.#status = '';
  }

  #draw(): void {
    if (!this.isLive) return;
    // A line that wraps could not be erased.
    process.stderr.write(ERASE_LINE + this.#status.slice(0, (process.stderr.columns || 80) - 1));
  }
}
