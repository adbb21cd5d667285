import { LineError } from '../errors.ts';

/** Other containers, by their first bytes, with the way to read each. */
const REFUSED: [RegExp, string][] = [
  [/^504b0304/, 'a zip file, such as .xlsx; unpack it, or save the sheet as CSV'],
  [/^d0cf11e0/, 'an Office file, such as .xls; save the sheet as CSV'],
  [/^28b52ffd/, 'zstd data; pipe it through zstd -dc'],
  [/^fd377a58/, 'xz data; pipe it through xz -dc'],
  [/^425a683.314159/, 'bzip2 data; pipe it through bzip2 -dc'],
];

/** Decompresses gzip, which its first two bytes give away, and passes anything else on. */
export async function* decompressed(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = withHead(source);
  const first = await chunks.next();
  if (first.done) return;
  const head = first.value.toString('hex', 0, 8);
  const refused = REFUSED.find(([start]) => start.test(head));
  if (refused) throw new LineError(`this is ${refused[1]}`);
  async function* all(): AsyncGenerator<Buffer> {
    yield first.value;
    yield* chunks;
  }
  yield* head.startsWith('1f8b') ? gunzip(all()) : all();
}

/** Makes the first chunk two bytes long at least. */
async function* withHead(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of source) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < 2 ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head?.length) yield head;
}

async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  const stream = createGunzip({ chunkSize: 2 ** 16 });
  // Not a pipeline: if the end came with the last chunk of a cut file, zlib would drop that chunk.
  const feed = async (): Promise<void> => {
    for await (const chunk of source) {
      await new Promise((written) => stream.write(chunk, written));
      if (stream.destroyed) return;
    }
    stream.end();
  };
  feed().catch((error: Error) => stream.destroy(error));
  try {
    yield* stream;
  } catch (error) {
    // Iteration stops at an error, though what was decompressed before it is good.
    for (let rest = stream.read(); rest; rest = stream.read()) yield rest;
    const { code, message } = error as NodeJS.ErrnoException;
    if (!String(code).startsWith('Z_')) throw error;
    throw new LineError(`the gzip data is damaged or cut short (${message})`);
  }
}
