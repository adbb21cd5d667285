import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Feed } from './feed.ts';
import { recording } from './recording.ts';
import type { RedisOptions } from './redis.ts';
import { startBoard } from './server.ts';
import { simulation } from './simulation.ts';
import { type Source, sourceOf } from './source.ts';

const USAGE = `Usage: npm run board -- [options]

  --file FILE    play a JSON Lines recording instead of the simulated feed
  --key A[,B]    the fields that make up a record's key (default: symbol)
  --delete F=V   a record whose field F is V deletes its key
  --rate N       updates a second (default: 4000, or a recording's own times)
  --host HOST    the address to listen on (default: 127.0.0.1)
  --port N       the port, or 0 for any free one (default: 8080)
  --origin URL   also let pages from this origin connect; may be repeated
  --publish URL  play the feed into the Redis at this URL, and serve no page
  --follow URL   serve the feed that another process publishes to this Redis
  --name NAME    the board's name in Redis (default: price-board)`;

const FEED_FLAGS = ['file', 'key', 'delete', 'rate'];
const SERVER_FLAGS = ['host', 'port', 'origin'];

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

/** The URL is not quoted in the error, since it may hold a password. */
function toRedisOptions(flag: string, url: string, name = 'price-board'): RedisOptions {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url) || new URL(url).hostname === '') {
    throw new Error(`--${flag} must be a redis:// or rediss:// URL with a host`);
  }
  if (name === '' || name.length > 100) throw new Error('--name must have 1 to 100 characters');
  return { url, name, warn };
}

function refuseBeside(flag: string, others: string[], values: object): void {
  const other = others.find((name) => name in values);
  if (other) throw new Error(`--${other} cannot be used with --${flag}`);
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
      host: { type: 'string' },
      port: { type: 'string' },
      origin: { type: 'string', multiple: true },
      publish: { type: 'string' },
      follow: { type: 'string' },
      name: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.publish !== undefined) {
    refuseBeside('publish', ['follow', ...SERVER_FLAGS], values);
    const redis = toRedisOptions('publish', values.publish, values.name);
    const { publish } = await import('./redis.ts');
    const source = sourceOf(await openFeed(values));
    console.log(`Publishing ${source.title}. Serve it with --follow`);
    return publish(source, redis);
  }

  const { host = '127.0.0.1', origin = [] } = values;
  // To Node, an empty host means every interface.
  if (host === '') throw new Error('--host must not be empty');
  const port = toNumber('port', values.port ?? '8080', 0, 65_535);
  const origins = origin.map(toOrigin);
  let source: Source;
  if (values.follow !== undefined) {
    refuseBeside('follow', FEED_FLAGS, values);
    const redis = toRedisOptions('follow', values.follow, values.name);
    source = (await import('./redis.ts')).follow(redis);
  } else {
    if (values.name !== undefined) throw new Error('--name needs --publish or --follow');
    source = sourceOf(await openFeed(values));
  }
  try {
    const board = await startBoard({ source, host, port, origins, warn });
    console.log(`The price board is at ${board.url}`);
  } catch (error) {
    await source.close?.();
    throw error;
  }
}

main().catch((error: NodeJS.ErrnoException) => {
  const hint = error.code === 'EADDRINUSE' ? '. Choose another with --port' : '';
  console.error(`board: ${error.message}${hint}`);
  process.exitCode = 1;
});
