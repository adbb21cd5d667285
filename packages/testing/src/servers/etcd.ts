import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './free-port.mjs';
import { findProgram } from './programs.ts';
import { launch, onFreePorts } from './server-process.ts';

export interface EtcdServer {
  readonly host: string;
  readonly port: number;
  readonly url: string;
  /** Discards all history before the current revision. */
  compact(): Promise<void>;
  stop(): Promise<void>;
}

const host = '127.0.0.1';

/** If not, says what is skipped and how to install it, or throws in CI. */
export function hasEtcd(neededFor: string): boolean {
  return findProgram(['etcd'], neededFor, 'apt-get install etcd-server') !== undefined;
}

/** A call to etcd's JSON gateway. */
async function post(url: string, body: object): Promise<{ header: { revision: string } }> {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`etcd answered ${response.status}: ${await response.text()}`);
  return response.json();
}

export function startEtcd(): Promise<EtcdServer> {
  return onFreePorts(async () => {
    const dir = mkdtempSync(join(tmpdir(), 'keyq-etcd-'));
    const remove = (): void => rmSync(dir, { recursive: true, force: true });
    const port = await freePort();
    const [url, peer] = [`http://${host}:${port}`, `http://${host}:${await freePort()}`];
    const revision = async (): Promise<string> =>
      (await post(`${url}/v3/kv/range`, { key: btoa('any') })).header.revision;
    const flags = {
      'data-dir': dir,
      'listen-client-urls': url,
      'advertise-client-urls': url,
      'listen-peer-urls': peer,
      'initial-advertise-peer-urls': peer,
      'initial-cluster': `default=${peer}`,
    };
    // The log comes first, so that no other server on the port is asked.
    const isReady = async (log: string): Promise<boolean> =>
      log.includes('ready to serve client requests') && Boolean(await revision());
    const kill = await launch('etcd', flags, isReady).catch((error: unknown) => {
      remove();
      throw error;
    });
    return {
      host,
      port,
      url,
      async compact() {
        await post(`${url}/v3/kv/compaction`, { revision: await revision(), physical: true });
      },
      stop: () => kill().then(remove),
    };
  });
}
