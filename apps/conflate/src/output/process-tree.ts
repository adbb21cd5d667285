import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

/** How long a process has to end at SIGTERM, before it gets SIGKILL. */
const GRACE = 3000;
const POLL_INTERVAL = 50;

/**
 * Ends some processes and those that they started. They share this process's group, so as to keep
 * the terminal, and a signal to the group would reach the rest of the user's pipeline too.
 */
export async function endProcessTrees(roots: number[]): Promise<void> {
  let living = treesOf(roots);
  signalAll(living, 'SIGTERM');
  for (const end = performance.now() + GRACE; living.length > 0 && performance.now() < end; ) {
    await delay(POLL_INTERVAL);
    living = treesOf(living);
  }
  signalAll(living, 'SIGKILL');
}

function signalAll(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) send(pid, signal);
}

/** False if the process has ended, or is another user's. */
function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** Those of the processes that are alive, and then their descendants. */
function treesOf(roots: number[]): number[] {
  const parents = parentsOfLiving();
  if (!parents) return roots.filter((pid) => send(pid, 0));
  const found = new Set(roots.filter((pid) => parents.has(pid)));
  for (const pid of found) {
    for (const [child, parent] of parents) if (parent === pid) found.add(child);
  }
  return [...found];
}

/** The parent of each process, if the system tells. */
function parentsOfLiving(): Map<number, number> | undefined {
  const parents = new Map<number, number>();
  try {
    for (const line of processTable()) {
      const [, pid, state, parent] = /^\s*(\d+)\s+(?:\(.*\) )?(\S+)\s+(\d+)/s.exec(line) ?? [];
      if (state && state[0] !== 'Z') parents.set(Number(pid), Number(parent));
    }
  } catch {
    return undefined;
  }
  return parents;
}

function processTable(): string[] {
  if (process.platform !== 'linux') {
    const columns = ['-o', 'pid=', '-o', 'stat=', '-o', 'ppid='];
    return execFileSync('ps', ['-A', ...columns], { encoding: 'utf8', stdio: 'pipe' }).split('\n');
  }
  // Containers often have no ps.
  return readdirSync('/proc').flatMap((name) => {
    try {
      return /^\d+$/.test(name) ? readFileSync(`/proc/${name}/stat`, 'utf8') : [];
    } catch {
      return [];
    }
  });
}
