export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface RedisServer extends Address {
  readonly url: string;
  /** The port for TLS, if the config has a `tls-cert-file`. */
  readonly tlsPort: number | undefined;
  /** It changes with each restart. */
  readonly pid: number;
  /** Neither killed nor frozen. */
  readonly isUp: boolean;
  /** Sends one inline command, and gives a reply that is not a list as text. */
  command(line: string): Promise<string>;
  /** Sends one inline command, and parses the reply, whose strings must hold no line break. */
  query(line: string): Promise<unknown>;
  /** The fields of a section of `INFO`. */
  info(section: string): Promise<Record<string, string>>;
  /** SIGSTOP: connections stay open, new ones are accepted, and nothing is answered. */
  freeze(): void;
  thaw(): void;
  /** Ends the process with SIGKILL, and keeps its files. */
  kill(): Promise<void>;
  /** Kills it if it runs, and starts it again on the same port and files, with its first config. */
  restart(changes?: RedisConfig): Promise<void>;
  /** Kills it and removes its files. */
  stop(): Promise<void>;
}

interface RedisGroup {
  /** The servers that hold data. Those that started as primaries come first. */
  readonly nodes: RedisServer[];
  /** What a client is given: the Sentinels, or the nodes of a cluster. */
  readonly addresses: { host: string; port: number }[];
  /** Waits until all that are up agree on the roles, and each replica follows its primary. */
  settle(): Promise<void>;
  stop(): Promise<void>;
}

export interface RedisSentinel extends RedisGroup {
  /** The name under which the Sentinels know the primary. */
  readonly name: string;
  readonly sentinels: RedisServer[];
  /** Waits until the Sentinels agree on a primary that is up: after a fault, for the promotion. */
  primary(): Promise<RedisServer>;
  /** `SENTINEL FAILOVER`. Gives the new primary, while the old one may still take writes. */
  failover(): Promise<RedisServer>;
}

/** A slot is named by its number, or by a key in it, such as `{name:0}`. */
export interface RedisCluster extends RedisGroup {
  slotOf(key: string | number): Promise<number>;
  /** Waits until the nodes agree on a primary that is up: after a fault, for the promotion. */
  primary(key: string | number): Promise<RedisServer>;
  replicasOf(primary: RedisServer): Promise<RedisServer[]>;
  /** `CLUSTER FAILOVER` on a replica of the slot. Gives the new primary. */
  failover(key: string | number, mode?: 'FORCE' | 'TAKEOVER'): Promise<RedisServer>;
  /** Moves a slot key by key, by default to any other primary. Gives that primary. */
  moveSlot(
    key: string | number,
    options?: { to?: RedisServer; afterKey?(name: string): unknown },
  ): Promise<RedisServer>;
}

/** Settings as in redis.conf. By default nothing is saved to disk. `requirepass` works in groups. */
export type RedisConfig = Record<string, string | number | (string | number)[]>;

export interface GroupOptions {
  /** For each primary. Default: 1 under Sentinel, 0 in a cluster. */
  replicas?: number;
  /** How long a node may be silent. Default: 1,000, or 1,500 in a cluster with replicas. */
  failureTimeout?: number;
}

export interface SentinelOptions extends GroupOptions {
  /** False keeps Sentinel's own periods, with which an old primary takes writes for 10 s. */
  hasShortPeriods?: boolean;
  sentinelConfig?: RedisConfig;
}

/** Starts the `redis-server` on the PATH, on a free loopback port. */
export function startRedis(
  config?: RedisConfig,
  options?: { env?: Record<string, string> },
): Promise<RedisServer>;

/** Starts a replica, and waits until it has its copy. */
export function startReplica(primary: RedisServer, config?: RedisConfig): Promise<RedisServer>;

/** Starts a primary, its replicas and three Sentinels, and waits until they could fail over. */
export function startSentinel(
  config?: RedisConfig,
  options?: SentinelOptions,
): Promise<RedisSentinel>;

/** Starts three primaries and their replicas, and waits until they serve every slot. */
export function startCluster(config?: RedisConfig, options?: GroupOptions): Promise<RedisCluster>;

/** Polls for up to 50 s, until `check` gives something truthy. An error counts as "not yet". */
export function until<T>(what: string, check: () => T | Promise<T>): Promise<NonNullable<T>>;
