import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../monotonic-time.mjs';

const STEPS = [2000, 60_000, 7_200_000];

const kill =
  (role) =>
  ({ processes, random }) =>
    processes.replace(random.pick(processes.withRole(role)));

const stepClock =
  (sign) =>
  async ({ clock, deployment, processes, random, record, nextEvent }) => {
    const by = sign * random.pick(STEPS);
    const key = `timer:${now()}`;
    const run = nextEvent(
      'a job that was delayed before the step runs',
      (it) => it.type === 'taken' && it.key === key,
    );
    run.catch(() => {});
    await processes.members[0].call(
      'push',
      key,
      300 + (by > 0 && deployment.followsClock ? by : 0),
    );
    const from = now();
    clock.step(by);
    record({ type: 'clockStep', by, from, to: now() });
    const earliest = Date.now() + clock.offset;
    const seen = await processes.members[0].call('wallClock');
    // The machine's clock may be adjusted a little meanwhile.
    if (seen < earliest - 500 || seen > Date.now() + clock.offset + 500) {
      throw new Error('The clock of a process did not follow the step');
    }
    await run;
  };

export const PROCESS_FAULTS = {
  'kill-worker': kill('worker'),
  'kill-producer': kill('producer'),
  async 'pause-worker'({ processes, random, leaseTimeout }) {
    const { pid } = random.pick(processes.withRole('worker'));
    process.kill(pid, 'SIGSTOP');
    await sleep(1.5 * leaseTimeout);
    process.kill(pid, 'SIGCONT');
  },
  'clock-forward': stepClock(1),
  'clock-back': stepClock(-1),
};
