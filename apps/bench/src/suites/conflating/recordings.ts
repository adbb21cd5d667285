import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mergeFields } from '@keyq/conflating-queue';
import type { PeerOptions } from './peers.ts';

type Line = Record<string, unknown> & { seq: number };

/** Market recordings are not part of the project. `KEYQ_RECORDINGS` names their folder. */
const folder =
  process.env.KEYQ_RECORDINGS ??
  fileURLToPath(new URL('../../../../../../shared/recordings', import.meta.url));

export const hasRecordings = existsSync(folder);

export const RECORDINGS: Record<string, PeerOptions<Line>> = {
  quotes: { key: (line) => line.symbol },
  levels: { key: (line) => `${line.product} ${line.side} ${line.price}` },
  patches: { key: (line) => `${line.symbol} ${line.id}`, merge: mergeFields },
};

/** Returns a function that parses the recording anew, repeated to make `length` records. */
export function loadRecording(name: string, length: number): () => Line[] {
  const lines = readFileSync(join(folder, `${name}.jsonl`), 'utf8')
    .trim()
    .split('\n');
  const records = Array.from({ length }, (_, seq) => ({
    ...(JSON.parse(lines[seq % lines.length]!) as object),
    seq,
  }));
  const text = JSON.stringify(records);
  return () => JSON.parse(text) as Line[];
}
