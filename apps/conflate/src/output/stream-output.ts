import type { Backlog } from '../backlog.ts';
import type { Layout } from '../reading/reader.ts';
import type { Output } from './output.ts';

/** Resolves when the reader's side has room for more. */
export type Write = (text: string, encoding?: BufferEncoding) => Promise<void>;

/** A record cannot be updated once it is handed over, so a write is kept to about this length. */
const WRITE_LENGTH = 16_384;

/** Writes each record with a line ending. */
export class StreamOutput implements Output {
  written = 0;
  inFlight = 0;
  readonly #backlog: Backlog;
  readonly #write: Write;
  #encoding: BufferEncoding = 'utf8';

  constructor(backlog: Backlog, write: Write) {
    this.#backlog = backlog;
    this.#write = write;
  }

  async open({ header, encoding }: Layout): Promise<void> {
    this.#encoding = encoding;
    if (header) await this.#write(header, encoding);
  }

  async take(max: number): Promise<number> {
    const backlog = this.#backlog;
    let text = '';
    let count = 0;
    for (; count < max && text.length < WRITE_LENGTH && backlog.size > 0; count++) {
      text += `${backlog.tracker.release(backlog.shift())}\n`;
    }
    this.inFlight += count;
    await this.#write(text, this.#encoding);
    this.inFlight -= count;
    this.written += count;
    return count;
  }

  /** `take` has waited for its write already. */
  async idle(): Promise<void> {}
}
