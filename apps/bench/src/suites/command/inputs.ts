import { seededRandom } from '../../statistics.ts';

export const KEYS = 10_000;

export type Shape = 'lines' | 'array' | 'csv';

/** Seeded quotes, as the pieces of one text. `padding` is the length of each one's note. */
export function* quotes(shape: Shape, count: number, padding = 0): Generator<string> {
  const random = seededRandom(1);
  const note = 'x'.repeat(padding);
  let text = { lines: '', array: '[\n', csv: 'id,symbol,bid,venue,note\n' }[shape];
  for (let i = 0; i < count; i++) {
    const id = Math.floor(random() * KEYS);
    const bid = (100 * random()).toFixed(2);
    if (shape === 'csv') {
      text += `${id},S${id},${bid},"North, main",${note}\n`;
    } else {
      const ending = shape === 'array' && i < count - 1 ? ',\n' : '\n';
      text += `{"id":${id},"symbol":"S${id}","bid":${bid},"venue":"North, main","note":"${note}"}${ending}`;
    }
    if (text.length < 2 ** 16) continue;
    yield text;
    text = '';
  }
  yield shape === 'array' ? `${text}]\n` : text;
}
