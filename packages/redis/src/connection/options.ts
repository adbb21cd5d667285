import { aPeriod, checkOption, type Rule } from '@keyq/async/internal';

/** A `Redis` or a `Cluster` of ioredis, by its shape, so that any copy of ioredis will do. */
export interface RedisClient {
  readonly status: string;
  evalsha(digest: string, keyCount: number, ...rest: string[]): Promise<unknown>;
  duplicate(): unknown;
}

/** A server's address, as an object or as `'host:port'`. */
export type RedisAddress = string | { readonly host: string; readonly port: number };

export interface RedisClusterOptions {
  /** Some of the nodes. The rest are found through them. */
  nodes: readonly RedisAddress[];
  username?: string | undefined;
  password?: string | undefined;
  /** `true`, or options for Node's `tls.connect`, such as `ca` and `servername`. */
  tls?: boolean | object | undefined;
  /** Where to connect in place of each `'host:port'` that the servers announce. */
  natMap?: Readonly<Record<string, RedisAddress>> | undefined;
}

/** `username`, `password` and `tls` are for the primary. The Sentinels have their own. */
export interface RedisSentinelOptions extends RedisClusterOptions {
  /** The name under which the Sentinels monitor the primary. */
  name: string;
  /** Some of the Sentinels. The rest are found through them. */
  nodes: readonly RedisAddress[];
  db?: number | undefined;
  sentinelUsername?: string | undefined;
  sentinelPassword?: string | undefined;
  sentinelTls?: boolean | object | undefined;
}

/** Give one of `url`, `sentinel`, `cluster` and `client`. */
export interface ConnectionOptions {
  /** A `redis://` or `rediss://` address, or the path of a Unix socket. */
  url?: string | undefined;
  /** A primary that Redis Sentinel monitors. */
  sentinel?: RedisSentinelOptions | undefined;
  /** A Redis Cluster. */
  cluster?: RedisClusterOptions | undefined;
  /** Your own `Redis` or `Cluster` of ioredis, which stays yours to close. */
  client?: RedisClient | undefined;
  /** A write counts only once this many replicas have it. Default: 0. */
  replicas?: number | undefined;
  /** How many milliseconds a call keeps trying to reach Redis. Default: 5,000. */
  commandTimeout?: number | undefined;
}

const aWholeNumber: Rule<number> = [
  'number',
  'a non-negative integer',
  (value) => Number.isSafeInteger(value) && value >= 0,
];

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Without a host, ioredis would dial localhost. */
function isUrl(url: unknown): boolean {
  if (typeof url !== 'string') return false;
  if (/^\/[^/]/.test(url)) return true;
  const whole = url.replace(/^\/\//, 'redis://');
  if (!/^rediss?:\/\//.test(whole) || !URL.canParse(whole)) return false;
  const { hostname, searchParams } = new URL(whole);
  return Boolean(hostname || searchParams.get('host') || searchParams.get('path'));
}

function isAddress(address: unknown): boolean {
  const { host, port } = Object(address) as { host?: unknown; port?: unknown };
  const isWhole = typeof host === 'string' && typeof port === 'number';
  const text = isWhole ? `${host}:${port}` : address;
  const digits = typeof text === 'string' && /^[^\s/@]+:(\d+)$/.exec(text)?.[1];
  return Number(digits) >= 1 && Number(digits) <= 65_535;
}

/** Shows no value that may hold a password. */
export function checkConnectionOptions(action: string, options: ConnectionOptions): void {
  const demand = (isKept: unknown, name: string, rule: string): void => {
    if (!isKept) throw new TypeError(`Cannot ${action}: ${name} must be ${rule}`);
  };
  const { url, sentinel, cluster, client } = options;
  demand(url === undefined || isUrl(url), 'url', 'a redis:// or rediss:// URL, or a socket path');
  const isClient = ['evalsha', 'duplicate', 'status'].every((member) => Object(client)[member]);
  demand(client === undefined || isClient, 'client', 'a Redis or Cluster of ioredis');
  checkOption(action, 'replicas', options.replicas, aWholeNumber);
  checkOption(action, 'commandTimeout', options.commandTimeout, aPeriod);

  for (const [name, group] of Object.entries({ sentinel, cluster })) {
    if (group === undefined) continue;
    demand(isObject(group), name, 'an object');
    const { nodes, natMap = {} } = group;
    const anAddress = "{ host, port } or 'host:port'";
    demand(Array.isArray(nodes) && nodes.length > 0, `${name}.nodes`, 'a list that is not empty');
    for (const [i, node] of nodes.entries()) {
      demand(isAddress(node), `${name}.nodes[${i}]`, anAddress);
    }
    const isMap = isObject(natMap) && Object.values(natMap).every(isAddress);
    demand(isMap, `${name}.natMap`, `an object of ${anAddress}`);
    const fields = group as Partial<RedisSentinelOptions>;
    for (const field of ['username', 'password', 'sentinelUsername', 'sentinelPassword'] as const) {
      demand(typeof (fields[field] ?? '') === 'string', `${name}.${field}`, 'a string');
    }
    for (const field of ['tls', 'sentinelTls'] as const) {
      const isTls = ['boolean', 'object'].includes(typeof (fields[field] ?? false));
      demand(isTls, `${name}.${field}`, 'a boolean or an object');
    }
  }
  if (sentinel) {
    demand(typeof sentinel.name === 'string' && sentinel.name, 'sentinel.name', 'a name');
    checkOption(action, 'sentinel.db', sentinel.db, aWholeNumber);
  }
  demand(!(cluster as RedisSentinelOptions | undefined)?.db, 'cluster.db', 'left out');

  const given = Object.entries({ url, sentinel, cluster, client }).filter(([, value]) => value);
  if (given.length === 1) return;
  const problem = given.length
    ? `only one of url, sentinel, cluster and client, got ${given.map(([name]) => name).join(' and ')}`
    : 'one of url and client, got neither (nor sentinel or cluster)';
  throw new TypeError(`Cannot ${action}: give ${problem}`);
}
