export interface RedisServer {
  readonly host: string;
  readonly port: number;
  readonly url: string;
  /** Sends one inline command, and gives a reply that is not a list as text. */
  command(line: string): Promise<string>;
  /** Ends the process with SIGKILL, and keeps its files. */
  kill(): Promise<void>;
  /** Kills it if it runs, and starts it again on the same port and files. */
  restart(): Promise<void>;
  /** Kills it and removes its files. */
  stop(): Promise<void>;
}

export interface RedisCluster {
  readonly nodes: RedisServer[];
  readonly addresses: { host: string; port: number }[];
  stop(): Promise<void>;
}

/** Settings as in redis.conf. By default nothing is saved to disk. */
export type RedisConfig = Record<string, string | number>;

/** Starts the `redis-server` on the PATH, on a free loopback port. */
export function startRedis(config?: RedisConfig): Promise<RedisServer>;

/** Starts three primaries, and waits until they serve every slot. */
export function startCluster(config?: RedisConfig): Promise<RedisCluster>;
