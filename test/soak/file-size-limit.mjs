import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Enough for a cluster node's list of its peers, without which it would exit. */
const BYTES = 4096;

const setLimit = (pids, limit) =>
  Promise.all(
    pids.map((pid) => promisify(execFile)('prlimit', [`--pid=${pid}`, `--fsize=${limit}:`])),
  );

/** While `during` runs, these child processes find the disk full. It is not, for any other. */
export async function withFullDisk(pids, during) {
  try {
    await setLimit(pids, BYTES);
    await during();
  } finally {
    await setLimit(pids, 'unlimited');
  }
}
