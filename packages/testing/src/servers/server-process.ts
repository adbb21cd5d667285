import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT = 120_000;

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/**
 * Starts a server, and polls `isReady` until it is true. An error counts as "not yet". Gives a
 * function that kills it. Only the PATH is inherited, since such programs take settings from the rest.
 */
export async function launch(
  program: string,
  flags: Record<string, string | number | boolean>,
  isReady: (log: string) => Promise<boolean>,
): Promise<() => Promise<void>> {
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  const child = spawn(program, args, {
    env: { PATH: process.env.PATH },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  running.add(child);
  child.stderr.on('data', (chunk) => {
    log = (log + chunk).slice(-1e6);
  });
  child.on('error', (error) => {
    log += error.message;
  });
  child.on('close', () => running.delete(child));
  const kill = async (): Promise<void> => {
    if (running.has(child) && child.kill('SIGKILL')) await once(child, 'close');
  };
  for (const deadline = Date.now() + START_TIMEOUT; ; await sleep(50)) {
    if (await isReady(log).catch(() => false)) return kill;
    if (running.has(child) && Date.now() < deadline) continue;
    await kill();
    throw new Error(`${program} did not get ready:\n${log.slice(-4000)}`);
  }
}

/** Tries again if another process took a port between our finding it free and the server binding it. */
export async function onFreePorts<Server>(start: () => Promise<Server>): Promise<Server> {
  for (let tries = 1; ; tries++) {
    try {
      return await start();
    } catch (error) {
      if (tries === 5 || !(error as Error).message.includes('already in use')) throw error;
    }
  }
}
