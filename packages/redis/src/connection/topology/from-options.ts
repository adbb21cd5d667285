import { Redis } from 'ioredis';
import type { RedisConnectionOptions } from '../options.ts';
import { ClusterTopology } from './cluster.ts';
import { fixedTopology } from './fixed.ts';
import { SentinelTopology } from './sentinel.ts';
import { formatAddress, parseAddress, type Topology, translatorOf } from './topology.ts';

interface Access {
  username?: string | undefined;
  password?: string | undefined;
  tls?: boolean | object | undefined;
  db?: number | undefined;
}

export function dialWith({ username, password, tls, db }: Access): Topology['dial'] {
  const access = { username, password, db, tls: tls === true ? {} : tls || undefined };
  return (address, settings) =>
    new Redis({ ...access, ...settings, ...parseAddress(address) } as never);
}

export function topologyFromOptions({ url, sentinel, cluster }: RedisConnectionOptions): Topology {
  if (sentinel) {
    const { sentinelUsername: username, sentinelPassword: password, sentinelTls: tls } = sentinel;
    return new SentinelTopology({
      name: sentinel.name,
      seeds: sentinel.nodes.map(formatAddress),
      dial: dialWith(sentinel),
      dialSentinel: dialWith({ username, password, tls }),
      translate: translatorOf(sentinel.natMap),
    });
  }
  if (cluster) {
    const seeds = cluster.nodes.map(formatAddress);
    const translate = translatorOf(cluster.natMap);
    return new ClusterTopology({ seeds: () => seeds, dial: dialWith(cluster), translate });
  }
  return fixedTopology((settings) => new Redis(url!, settings as never));
}
