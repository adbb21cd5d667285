import { parseArguments, USAGE } from './arguments.ts';
import { run } from './command.ts';
import { Terminal } from './terminal.ts';

const terminal = new Terminal();
const stopping = new AbortController();
// Not `once`: npm passes on the Ctrl-C that this process has had already.
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => stopping.abort());
// The copies matter more than a reader of the report who has gone.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  // npm runs scripts in the project's folder, and says where the user was.
  const isOurScript = process.env.npm_lifecycle_event === 'reconcile';
  const base = (isOurScript && process.env.INIT_CWD) || '.';
  const settings = parseArguments(process.argv.slice(2), base);
  if (!settings) console.log(USAGE);
  else if (!(await run(settings, terminal, stopping.signal))) process.exitCode = 1;
} catch (error) {
  terminal.warn(`reconcile: ${(error as Error).message}`);
  process.exitCode = 1;
}
// An in-memory queue goes on timing the work that was left in it.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
