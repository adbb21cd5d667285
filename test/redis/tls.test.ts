import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '@keyq/testing/servers/programs';
import { during, hasRedis, startCluster, startSentinel } from '@keyq/testing/servers/redis-suite';
import { describe, expect } from 'vitest';
import { it } from './fixtures.ts';

const openssl = hasRedis('the TLS tests') && findProgram(['openssl'], 'the TLS tests');

async function makeCertificate() {
  const folder = mkdtempSync(join(tmpdir(), 'keyq-tls-'));
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync(openssl, [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'pipe' });
  return {
    config: { 'tls-cert-file': cert, 'tls-key-file': key, 'tls-auth-clients': 'no' },
    tls: { ca: readFileSync(cert) },
    stop: async () => rmSync(folder, { recursive: true }),
  };
}

/** The servers announce their plain ports. */
const toTlsPorts = (servers) =>
  Object.fromEntries(servers.map((it) => [`${it.host}:${it.port}`, `${it.host}:${it.tlsPort}`]));

describe.skipIf(!openssl).concurrent('with tls and natMap', () => {
  const certificate = during(makeCertificate);

  it('reaches the Sentinels and their primary', async ({ own }) => {
    const { config, tls } = certificate();
    const group = await own.server(
      startSentinel(config, { sentinelConfig: config, failureTimeout: 5000 }),
    );
    const nodes = Object.values(toTlsPorts(group.sentinels));
    const natMap = toTlsPorts([...group.nodes, ...group.sentinels]);
    const sentinel = { name: group.name, nodes, natMap, tls, sentinelTls: tls };
    const queue = own.queue({ sentinel, replicas: 1, commandTimeout: 60_000 });
    expect(await queue.push('a', 1)).toBe('added');
  });

  it('reaches a cluster, unless its certificate is unknown', async ({ own }) => {
    const { config, tls } = certificate();
    const natMap = toTlsPorts((await own.server(startCluster(config))).nodes);
    const cluster = { nodes: Object.values(natMap), natMap };
    const queue = own.queue({ cluster: { ...cluster, tls }, commandTimeout: 60_000 });
    expect(await queue.push('a', 1)).toBe('added');
    const wary = own.queue({ cluster: { ...cluster, tls: true }, commandTimeout: 4000 });
    await expect(wary.push('a', 1)).rejects.toThrow(/self.signed certificate/);
  });
});
