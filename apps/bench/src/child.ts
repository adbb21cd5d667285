// The process in which one contender or probe runs, a step at a time, as its parent asks.
import { loadSuite, type Trial } from './suite.ts';

export type Request =
  | { type: 'probe'; suite: string; name: string; context: unknown }
  | { type: 'start'; suite: string; row: string; contender: string; context: unknown }
  | { type: 'round' }
  | { type: 'stop' };

export interface RoundResult {
  readonly nanoseconds: number;
  readonly result: unknown;
  readonly unchecked: boolean;
}

let trial: Trial | undefined;

async function runRound(trial: Trial): Promise<RoundResult> {
  const round = await trial.prepare();
  globalThis.gc!();
  const start = performance.now();
  const result = await round();
  const nanoseconds = ((performance.now() - start) * 1e6) / trial.operations;
  return { nanoseconds, result, unchecked: trial.unchecked ?? false };
}

async function answer(request: Request): Promise<unknown> {
  if (request.type === 'round') return runRound(trial!);
  if (request.type === 'stop') return void (await trial?.close?.());
  const suite = await loadSuite(request.suite);
  if (request.type === 'probe') return suite.probes![request.name]!(request.context as never);
  const row = suite.rows.find(({ name }) => name === request.row)!;
  trial = await row.contenders[request.contender]!(request.context as never);
  return undefined;
}

process.on('message', async (request: Request) => process.send!({ answer: await answer(request) }));
process.on('disconnect', () => process.exit());
