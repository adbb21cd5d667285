import { aPeriod, checkOption, type Rule } from '@keyq/async/internal';

/** A `Redis` or a `Cluster` of ioredis, by its shape, so that any copy of ioredis will do. */
export interface RedisClient {
  readonly status: string;
  evalsha(digest: string, keyCount: number, ...rest: string[]): Promise<unknown>;
  duplicate(): unknown;
}

/** A server's address, as an object or as `'host:port'`. */
export type RedisAddress = string | { readonly host: string; readonly port: number };

/** How to reach servers whose addresses are discovered. */
interface ServerAccess {
  username?: string | undefined;
  password?: string | undefined;
  /** `true`, or options for Node's `tls.connect`, such as `ca` and `servername`. */
  tls?: boolean | object | undefined;
  /** Where to connect in place of each `'host:port'` that the servers announce. */
  natMap?: Readonly<Record<string, RedisAddress>> | undefined;
}

export interface RedisClusterOptions extends ServerAccess {
  /** Some of the nodes. The rest are found through them. */
  nodes: readonly RedisAddress[];
}

/** `username`, `password` and `tls` are for the primary. The Sentinels have their own. */
export interface RedisSentinelOptions extends ServerAccess {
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
export interface RedisConnectionOptions {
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

function isUrl(url: unknown): boolean {
  if (typeof url !== 'string') return false;
  return url[0] === '/' || (/^rediss?:\/\/./.test(url) && URL.canParse(url));
}

function isAddress(address: unknown): boolean {
  const { host, port } = Object(address) as { host?: unknown; port?: unknown };
  const isWhole = typeof host === 'string' && typeof port === 'number';
  const text = isWhole ? `${host}:${port}` : address;
  const digits = typeof text === 'string' && /^[^\s/@]+:(\d+)$/.exec(text)?.[1];
  return Number(digits) >= 1 && Number(digits) <= 65_535;
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return value === null ? 'null' : typeof value;
}

/** Of a value that may hold a password, it shows only the type. */
export function checkConnectionOptions(action: string, options: RedisConnectionOptions): void {
  const demand = (isKept: unknown, name: string, value: unknown, rule: string): void => {
    if (isKept) return;
    // For text in the wrong form, its type would explain nothing.
    const got = typeof value === 'string' ? '' : `, got ${typeOf(value)}`;
    throw new TypeError(`Cannot ${action}: ${name} must be ${rule}${got}`);
  };
  const { url, sentinel, cluster, client } = options;
  demand(
    url === undefined || isUrl(url),
    'url',
    url,
    'a redis:// or rediss:// URL, or a socket path',
  );
  const isClient = ['evalsha', 'duplicate', 'status'].every((member) => Object(client)[member]);
  demand(client === undefined || isClient, 'client', client, 'a Redis or Cluster of ioredis');
  checkOption(action, 'replicas', options.replicas, aWholeNumber);
  checkOption(action, 'commandTimeout', options.commandTimeout, aPeriod);

  for (const [name, group] of Object.entries({ sentinel, cluster })) {
    if (group === undefined) continue;
    demand(isObject(group), name, group, 'an object');
    const { nodes, natMap = {} } = group;
    const anAddress = "{ host, port } or 'host:port'";
    demand(
      Array.isArray(nodes) && nodes.length > 0,
      `${name}.nodes`,
      nodes,
      'a list that is not empty',
    );
    for (const [i, node] of nodes.entries()) {
      demand(isAddress(node), `${name}.nodes[${i}]`, node, anAddress);
    }
    const isMap = isObject(natMap) && Object.values(natMap).every(isAddress);
    demand(isMap, `${name}.natMap`, natMap, `an object of ${anAddress}`);
    const fields = group as Partial<RedisSentinelOptions>;
    for (const field of ['username', 'password', 'sentinelUsername', 'sentinelPassword'] as const) {
      demand(
        typeof (fields[field] ?? '') === 'string',
        `${name}.${field}`,
        fields[field],
        'a string',
      );
    }
    for (const field of ['tls', 'sentinelTls'] as const) {
      const isTls = ['boolean', 'object'].includes(typeof (fields[field] ?? false));
      demand(isTls, `${name}.${field}`, fields[field], 'a boolean or an object');
    }
  }
  if (sentinel) {
    demand(
      typeof sentinel.name === 'string' && sentinel.name,
      'sentinel.name',
      sentinel.name,
      'a name',
    );
    checkOption(action, 'sentinel.db', sentinel.db, aWholeNumber);
  }
  const db = (cluster as RedisSentinelOptions | undefined)?.db;
  demand(!db, 'cluster.db', db, 'left out');

  const given = Object.entries({ url, sentinel, cluster, client }).filter(([, value]) => value);
  if (given.length === 1) return;
  const problem = given.length
    ? `only one of url, sentinel, cluster and client, got ${given.map(([name]) => name).join(' and ')}`
    : 'one of url and client, got neither. Or give sentinel or cluster';
  throw new TypeError(`Cannot ${action}: give ${problem}`);
}
