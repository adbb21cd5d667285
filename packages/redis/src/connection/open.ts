import { Connection } from './connection.ts';
import { checkConnectionOptions, type RedisConnectionOptions } from './options.ts';
import { PrimaryPool } from './primary-pool.ts';
import { SharedClient } from './shared-client.ts';
import { topologyFromOptions } from './topology/from-options.ts';
import { warnOfClient } from './warnings.ts';

/** Checks the options, for errors that begin `Cannot <action>`. It connects at the first call. */
export function openConnection(action: string, options: RedisConnectionOptions): Connection {
  checkConnectionOptions(action, options);
  const { client, replicas, commandTimeout = 5000 } = options;
  if (client) warnOfClient(client, replicas);
  const transport = client
    ? SharedClient.acquire(client)
    : new PrimaryPool(topologyFromOptions(options));
  return new Connection(transport, commandTimeout, replicas);
}
