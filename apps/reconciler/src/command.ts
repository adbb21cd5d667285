import { mkdirSync } from 'node:fs';
import { setInterval as every } from 'node:timers/promises';
import type { Settings } from './arguments.ts';
import { ChangeReport } from './change-report.ts';
import { Mirror } from './mirror.ts';
import { Reconciler } from './reconciler.ts';
import { digest } from './stamp.ts';
import { openQueue } from './store.ts';
import type { Terminal } from './terminal.ts';
import type { Key } from './tree.ts';
import { Watcher } from './watcher.ts';

const ATTEMPTS_ONCE = 4;
const REPORT_INTERVAL = 1000;
/** A scan finds what no event tells of: a change on a network drive, or a copy that was deleted. */
const SCAN_INTERVAL = 300_000;

/** Runs until `signal` aborts or, with `once`, the work is done. Returns whether all went well. */
export async function run(
  { source, target, store, once }: Settings,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<boolean> {
  const warn = (message: string): void => terminal.warn(message);
  const reportError = (error: Error): void => warn(error.message);
  mkdirSync(target, { recursive: true });
  // Each pair of folders has a queue of its own, so that pairs can share a store.
  const name = `reconciler-${digest(`${source}\0${target}`)}`;
  const queue = await openQueue(store, name, once ? ATTEMPTS_ONCE : Infinity);
  try {
    // The scan tries them again. This is also where a store that cannot be reached ends the run.
    await queue.clearFailed();
  } catch (error) {
    await queue.close();
    throw error;
  }

  const report = new ChangeReport((line) => terminal.print(line), REPORT_INTERVAL);
  const enqueue = (key: Key): unknown => reconciler.enqueue(key).catch(reportError);
  const watcher = once ? undefined : new Watcher(source, enqueue, warn);
  const reconciler: Reconciler = new Reconciler({
    queue,
    mirror: new Mirror(source, target),
    watcher,
    onOutcome: (key, outcome) => report.record(key, outcome),
    warn,
  });
  // A store that is down is reported by the workers.
  const showStatus = (): Promise<void> =>
    reconciler.status().then(
      (text) => terminal.status(text),
      () => {},
    );
  const statusTimer = setInterval(showStatus, terminal.isLive ? 200 : REPORT_INTERVAL);

  try {
    await reconciler.scan();
    if (watcher) {
      for await (const _ of every(SCAN_INTERVAL, undefined, { signal })) {
        await reconciler.scan().catch(reportError);
      }
    }
    await reconciler.flush(signal);
    return (await queue.counts()).failed === 0;
  } catch (error) {
    if (signal.aborted) return !once;
    throw error;
  } finally {
    clearInterval(statusTimer);
    await reconciler.stop();
    await watcher?.close();
    await report.close();
    await showStatus();
    terminal.end();
    await queue.close();
  }
}
