import { fork } from 'node:child_process';
import { once } from 'node:events';

const PROCESSES = 4;
const SECONDS = 1;
const ROUNDS = 3;

export interface Turn {
  readonly url: string;
  readonly name: string;
  readonly merges: boolean;
  readonly seconds: number;
}

/** Pushes a second into one key, awaited one by one in each of several processes: without `merge`, and with. */
export async function hotKeyRates(url: string): Promise<[plain: number, merging: number]> {
  const program = new URL('./hot-key-producer.js', import.meta.url);
  const producers = Array.from({ length: PROCESSES }, () => fork(program));
  const totals: [number, number] = [0, 0];
  try {
    // The first round warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const at of [0, 1] as const) {
        const turn: Turn = { url, name: crypto.randomUUID(), merges: at === 1, seconds: SECONDS };
        const answers = producers.map((child) => child.send(turn) && once(child, 'message'));
        for (const answer of await Promise.all(answers)) {
          if (round > 0) totals[at] += (answer as [number])[0] / (ROUNDS * SECONDS);
        }
      }
    }
  } finally {
    for (const child of producers) child.disconnect();
  }
  return totals;
}
