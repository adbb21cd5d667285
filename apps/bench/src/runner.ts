import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Request, RoundResult } from './child.ts';
import { percentile } from './statistics.ts';
import type { Row } from './suite.ts';

class Child {
  readonly #process: ChildProcess = fork(new URL('./child.js', import.meta.url), {
    execArgv: ['--expose-gc', '--max-old-space-size=6144'],
  });
  readonly #exited = once(this.#process, 'exit');

  ask<T>(request: Request): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#process.once('message', (reply: { answer: T }) => resolve(reply.answer));
      this.#exited.then(([code]) => reject(new Error(`A benchmark process ended with ${code}`)));
      this.#process.send(request, () => {});
    });
  }

  async end(): Promise<void> {
    if (this.#process.connected) {
      await this.ask({ type: 'stop' }).catch(() => {});
      this.#process.kill();
    }
    await this.#exited;
  }
}

export async function probe<T>(suite: string, name: string, context: unknown): Promise<T> {
  const child = new Child();
  try {
    return await child.ask<T>({ type: 'probe', suite, name, context });
  } finally {
    await child.end();
  }
}

/** Throws unless every checked contender gave one and the same result. */
export function assertAgreement(row: string, rounds: [string, RoundResult][]): void {
  const checked = rounds.filter(([, round]) => !round.unchecked);
  const results = checked.map(([name, { result }]) => [name, JSON.stringify(result)]);
  if (results.some(([, result]) => result === undefined || result !== results[0]![1])) {
    const list = results.map((pair) => pair.join(' gave ')).join(', ');
    throw new Error(`Cannot time "${row}": the contenders must give one result, but ${list}`);
  }
}

/**
 * Each contender's median nanoseconds per operation. The first round checks results and warms up.
 * Contenders then take turns, one at a time, so that a noisy moment is shared among them.
 */
export async function compare(
  suite: string,
  row: Row,
  context: unknown,
  rounds: number,
): Promise<Record<string, number>> {
  const entries = Object.keys(row.contenders).map((contender) => ({
    contender,
    child: new Child(),
    times: [] as number[],
  }));
  try {
    await Promise.all(
      entries.map(({ contender, child }) =>
        child.ask({ type: 'start', suite, row: row.name, contender, context }),
      ),
    );
    for (let round = 0; round <= rounds; round++) {
      const results: [string, RoundResult][] = [];
      for (const { contender, child, times } of entries) {
        const result = await child.ask<RoundResult>({ type: 'round' });
        results.push([contender, result]);
        if (round > 0) times.push(result.nanoseconds);
      }
      assertAgreement(row.name, results);
    }
  } finally {
    await Promise.all(entries.map(({ child }) => child.end()));
  }
  return Object.fromEntries(entries.map((each) => [each.contender, percentile(each.times, 0.5)]));
}
