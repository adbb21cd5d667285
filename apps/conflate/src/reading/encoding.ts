import { LineError } from '../errors.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Passes UTF-8 on unchecked, and converts UTF-16 to it. A byte-order mark stays in the text. */
export async function* asUtf8(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let encoding: Encoding | undefined;
  /** Too few bytes to tell the encoding, or to make a UTF-16 character. */
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of source) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    encoding ??= detect(bytes);
    if (encoding === undefined) {
      rest = bytes;
    } else if (encoding === 'utf-8') {
      rest = Buffer.alloc(0);
      yield bytes;
    } else {
      const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
      if (encoding === 'utf-16be') units.swap16();
      const text = units.toString('utf16le');
      const lone = text.search(/\p{Surrogate}/u);
      const whole = lone < 0 ? text : text.slice(0, lone);
      rest = bytes.subarray(whole.length * 2);
      yield Buffer.from(whole);
      // Only a surrogate at the very end may yet get its other half.
      if (rest.length >= 4) throw new LineError('not valid UTF-16');
    }
  }
  if (rest.length === 0) return;
  if (encoding) throw new LineError('not valid UTF-16: the input ends inside a character');
  // The input was under four bytes long, which in UTF-16 is an empty file or a blank line.
  if (!/^(fffe|feff|0a00|000a)$/.test(rest.toString('hex'))) yield rest;
}

/** Nearly all input begins in ASCII, so without a mark the zero bytes tell the encoding. */
function detect(head: Buffer): Encoding | undefined {
  if (head.length < 2) return undefined;
  const hex = head.toString('hex', 0, 4);
  const little = /^(fffe|..00)/.test(hex);
  if (!little && !/^(feff|00)/.test(hex)) return 'utf-8';
  if (head.length < 4) return undefined;
  if (/^0000|0000$/.test(hex)) {
    throw new LineError('this is UTF-32 or binary data; the input must be UTF-8 or UTF-16');
  }
  return little ? 'utf-16le' : 'utf-16be';
}
