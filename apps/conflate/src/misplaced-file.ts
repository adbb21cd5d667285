import { extname } from 'node:path';
import type { Settings } from './arguments.ts';
import { statsOf } from './input.ts';

const DATA_EXTENSION = /^\.(jsonl?|ndjson|csv|tsv|gz|log|txt|dat)$/i;

/** What to say when no record comes, if a file after `--exec` may have been meant as the input. */
export function misplacedFileHint({ file, namesStdin, program }: Settings): string | undefined {
  if (!program || file !== undefined || namesStdin) return undefined;
  const found = [program.file, ...program.args].findLast(isData);
  if (found === undefined) return undefined;
  return `the input is standard input, since ${found} comes after --exec. To read that file, put it before --exec`;
}

function isData(path: string): boolean {
  const stats = statsOf(path);
  if (!stats || stats.isDirectory()) return false;
  const extension = extname(path);
  return extension ? DATA_EXTENSION.test(extension) : stats.isFile() && (stats.mode & 0o111) === 0;
}
