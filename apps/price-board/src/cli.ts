import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Feed } from './feed.ts';
import { recording } from './recording.ts';
import { startBoard } from './server.ts';
import { simulation } from './simulation.ts';
import { sourceOf } from './source.ts';

const USAGE = `Usage: npm run board -- [options]

  --file FILE    play a JSON Lines recording instead of the simulated feed
  --key A[,B]    the fields that make up a record's key (default: symbol)
  --delete F=V   a record whose field F is V deletes its key
  --rate N       updates a second (default: 4000, or a recording's own times)
  --host HOST    the address to listen on (default: 127.0.0.1)
  --port N       the port, or 0 for any free one (default: 8080)
  --origin URL   also let pages from this origin connect; may be repeated`;

const warn = (message: string): void => console.error(message);

function toNumber(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new Error(`--${name} must be an integer from ${least} to ${most}, got "${text}"`);
}

function toOrigin(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Error(`--origin must be an http or https URL, got "${text}"`);
}

function toCondition(text: string | undefined): [field: string, value: string] | undefined {
  if (text === undefined) return undefined;
  const at = text.indexOf('=');
  if (at > 0) return [text.slice(0, at), text.slice(at + 1)];
  throw new Error(`--delete must be FIELD=VALUE, got "${text}"`);
}

async function openFeed(values: {
  file?: string;
  key?: string;
  delete?: string;
  rate?: string;
}): Promise<Feed> {
  const rate = values.rate === undefined ? undefined : toNumber('rate', values.rate, 1, 1e6);
  if (values.file === undefined) {
    if (values.key !== undefined) throw new Error('--key needs --file');
    if (values.delete !== undefined) throw new Error('--delete needs --file');
    return simulation(rate ?? 4000);
  }
  const keyFields = (values.key ?? 'symbol').split(',');
  if (keyFields.includes('')) throw new Error(`--key must name fields, got "${values.key}"`);
  // npm runs scripts in the project's folder, and says where the user was.
  const isOurScript = process.env.npm_lifecycle_event === 'board';
  const file = resolve((isOurScript && process.env.INIT_CWD) || '.', values.file);
  return recording({ file, keyFields, deleteWhen: toCondition(values.delete), rate, warn });
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      file: { type: 'string' },
      key: { type: 'string' },
      delete: { type: 'string' },
      rate: { type: 'string' },
      host: { type: 'string', default: '127.0.0.1' },
      port: { type: 'string', default: '8080' },
      origin: { type: 'string', multiple: true, default: [] },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  // To Node, an empty host means every interface.
  if (values.host === '') throw new Error('--host must not be empty');
  const port = toNumber('port', values.port, 0, 65_535);
  const origins = values.origin.map(toOrigin);
  const source = sourceOf(await openFeed(values));
  const board = await startBoard({ source, host: values.host, port, origins, warn });
  console.log(`The price board is at ${board.url}`);
}

main().catch((error: NodeJS.ErrnoException) => {
  const hint = error.code === 'EADDRINUSE' ? '. Choose another with --port' : '';
  console.error(`board: ${error.message}${hint}`);
  process.exitCode = 1;
});
