import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { ClusterTopology } from './cluster.ts';
import { fixedTopology } from './fixed.ts';
import { dialWith } from './from-options.ts';
import { SentinelTopology } from './sentinel.ts';
import { parseAddress, type Topology, translatorOf } from './topology.ts';

const addressOf = ({ options }: Redis): string => `${options.host}:${options.port}`;

/** The user may have called `select` since the client was made. */
function duplicate(client: Redis, settings: RedisOptions): Redis {
  const db = client.condition?.select ?? client.options?.db;
  return client.duplicate({ db, ...settings } as never);
}

function fromCluster(cluster: Cluster): Topology {
  const { natMap, keyPrefix } = cluster.options as RedisOptions;
  return new ClusterTopology({
    seeds: () => cluster.nodes().map(addressOf),
    translate: translatorOf(natMap),
    dial(address, settings) {
      const nodes = cluster.nodes();
      const model = nodes.find((node) => addressOf(node) === address) ?? nodes[0];
      if (!model) throw new Error('The client knows no node of the cluster');
      return duplicate(model, {
        ...settings,
        ...parseAddress(address),
        keyPrefix,
        readOnly: false,
      });
    },
  });
}

function fromSentinelClient(client: Redis): Topology {
  const { options } = client;
  const direct = {
    sentinels: undefined,
    tls: options.enableTLSForSentinelMode ? options.tls : null,
  };
  return new SentinelTopology({
    name: options.name!,
    // What the client itself makes of a Sentinel without a host or a port.
    seeds: options.sentinels!.map(({ host, port }) => `${host ?? 'localhost'}:${port ?? 26_379}`),
    translate: translatorOf(options.natMap),
    dial: (address, settings) =>
      duplicate(client, { ...settings, ...direct, ...parseAddress(address) } as RedisOptions),
    dialSentinel: dialWith({
      username: options.sentinelUsername,
      password: options.sentinelPassword,
      tls: options.sentinelTLS,
    }),
  });
}

/** The servers of a user's client, for the connections that keyq opens beside it. */
export function topologyFromClient(client: Redis | Cluster): Topology {
  if (client.isCluster) return fromCluster(client as Cluster);
  const redis = client as Redis;
  if (redis.options?.sentinels) return fromSentinelClient(redis);
  return fixedTopology((settings) => duplicate(redis, settings));
}
