// The child's side of a ProcessGroup.
import { writeSync } from 'node:fs';

const LOG = 4;

/** What the parent started it with, and its `role`, `name` and `index`. */
export const settings = JSON.parse(process.argv[2]);

/** The event is in the pipe when this returns, so the log is true up to the moment of a kill. */
export function log(event) {
  writeSync(LOG, `${JSON.stringify(event)}\n`);
}

/** Answers the parent's calls, and ends with the parent. */
export function serve(commands) {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ id, command, values }) => {
    try {
      log({ type: 'reply', id, result: await commands[command](...values) });
    } catch (error) {
      log({ type: 'reply', id, error: String(error) });
    }
  });
}
