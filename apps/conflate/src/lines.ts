import { isUtf8 } from 'node:buffer';
import { asUtf8 } from './encoding.ts';
import { LineError } from './errors.ts';

/** In UTF-8, without the line ending or a byte-order mark. */
export const MAX_LINE_BYTES = 16 * 2 ** 20;

/** Room for a byte-order mark and a carriage return, which do not count. */
const SLACK = 4;
const LF = 0x0a;
const CR = 0x0d;

/**
 * Yields every line, blank ones too, in groups as they arrive. A bad line throws `LineError` once
 * all the lines before it are out.
 */
export async function* readLines(source: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  const unfinished = new UnfinishedLine();
  for await (const chunk of asUtf8(source)) {
    const end = chunk.lastIndexOf(LF) + 1;
    if (end > 0) yield* split(unfinished.finish(chunk.subarray(0, end)));
    unfinished.extend(chunk.subarray(end));
  }
  if (unfinished.length > 0) yield* split(unfinished.finish(Buffer.of(LF)));
}

/** Decodes each line by itself: as a slice of one string, it would keep its whole chunk alive. */
function* split(bytes: Buffer): Generator<string[]> {
  const valid = isUtf8(bytes);
  const lines: string[] = [];
  for (let next = 0; next < bytes.length; ) {
    let start = next;
    let end = bytes.indexOf(LF, start);
    next = end + 1;
    // Files that were joined have a mark at the start of each.
    if (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
    while (end > start && bytes[end - 1] === CR) end--;
    if (end - start > MAX_LINE_BYTES || !(valid || isUtf8(bytes.subarray(start, end)))) {
      yield lines;
      if (end - start > MAX_LINE_BYTES) throw tooLong();
      throw new LineError('not valid UTF-8; convert the input first, for example with iconv');
    }
    lines.push(bytes.toString('utf8', start, end));
  }
  yield lines;
}

function tooLong(): LineError {
  return new LineError(`longer than the limit of ${MAX_LINE_BYTES / 2 ** 20} MiB`);
}

/** The bytes since the last newline. It doubles, so a line that trickles in costs linear time. */
class UnfinishedLine {
  length = 0;
  #bytes = Buffer.alloc(0);

  extend(more: Buffer): void {
    const length = this.length + more.length;
    if (length > MAX_LINE_BYTES + SLACK) throw tooLong();
    if (length > this.#bytes.length) {
      this.#bytes = Buffer.concat([this.#bytes], Math.min(2 * length, MAX_LINE_BYTES + SLACK));
    }
    more.copy(this.#bytes, this.length);
    this.length = length;
  }

  finish(ending: Buffer): Buffer {
    const start = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return start.length > 0 ? Buffer.concat([start, ending]) : ending;
  }
}
