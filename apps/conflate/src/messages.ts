import type { WriteStream } from 'node:tty';
import { printable } from './wording.ts';

const ERASE_LINE = '\r\x1b[K';

/** Can this stream redraw what it has shown? */
export function isScreen(stream: WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

/** Everything that goes to standard error: whole lines, and one line of progress below them. */
export class Messages {
  readonly #stream: WriteStream;
  #showsProgress = false;

  constructor(stream: WriteStream) {
    this.#stream = stream;
    // With nowhere to report to, the records still matter.
    stream.on('error', () => {});
  }

  say(message: string): void {
    this.clearProgress();
    this.#stream.write(`conflate: ${printable(message)}\n`);
  }

  showProgress(text: string): void {
    if (!isScreen(this.#stream)) return;
    // A line that wraps could not be erased.
    this.#stream.write(`${ERASE_LINE}${text.slice(0, (this.#stream.columns || 80) - 1)}\r`);
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) this.#stream.write(ERASE_LINE);
    this.#showsProgress = false;
  }
}
