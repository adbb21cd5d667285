import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { type EtcdServer, hasEtcd } from './etcd.ts';
import { freePort } from './free-port.mjs';
import { findProgram } from './programs.ts';
import { launch, onFreePorts } from './server-process.ts';

export interface ApiServer {
  /** The path of a kubeconfig file for its administrator. */
  readonly kubeconfig: string;
  /** Gives the answer's JSON. Throws, with a `statusCode`, unless it is a success. A PATCH merges. */
  call<T = unknown>(method: string, path: string, body?: object): Promise<T>;
  kill(): Promise<void>;
  /** Starts it again, at the same address and with the same certificate. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';

/** If not, says what is skipped and how to install it, or throws in CI. */
export function hasKubernetes(neededFor: string): boolean {
  const install = 'micromamba install -c conda-forge kubernetes-server';
  return findProgram(['kube-apiserver'], neededFor, install) !== undefined && hasEtcd(neededFor);
}

function writeKubeconfig(file: string, server: string, certificate: string, token: string): void {
  const config = {
    apiVersion: 'v1',
    kind: 'Config',
    clusters: [{ name: 'test', cluster: { server, 'certificate-authority': certificate } }],
    users: [{ name: 'test', user: { token } }],
    contexts: [{ name: 'test', context: { cluster: 'test', user: 'test' } }],
    'current-context': 'test',
  };
  writeFileSync(file, JSON.stringify(config));
}

/** A `kube-apiserver` with no nodes and no controllers. Several may share one etcd. */
export function startApiServer(
  etcd: EtcdServer,
  extraFlags: Record<string, string | boolean> = {},
): Promise<ApiServer> {
  return onFreePorts(async () => {
    const dir = mkdtempSync(join(tmpdir(), 'keyq-kubernetes-'));
    const remove = (): void => rmSync(dir, { recursive: true, force: true });
    const [key, tokens] = [join(dir, 'accounts.key'), join(dir, 'tokens.csv')];
    const [certificate, kubeconfig] = [join(dir, 'apiserver.crt'), join(dir, 'kubeconfig')];
    const [token, port] = [randomUUID(), await freePort()];
    const url = `https://${HOST}:${port}`;
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    writeFileSync(key, privateKey.export({ type: 'pkcs1', format: 'pem' }));
    writeFileSync(tokens, `${token},admin,1,system:masters\n`);
    writeKubeconfig(kubeconfig, url, certificate, token);
    const flags = {
      'etcd-servers': etcd.url,
      'bind-address': HOST,
      'advertise-address': HOST,
      'secure-port': port,
      'endpoint-reconciler-type': 'none',
      'cert-dir': dir,
      'token-auth-file': tokens,
      'service-cluster-ip-range': '10.0.0.0/24',
      'service-account-key-file': key,
      'service-account-signing-key-file': key,
      'service-account-issuer': url,
      ...extraFlags,
    };

    const call = <T>(method: string, path: string, body?: object): Promise<T> =>
      new Promise((resolve, reject) => {
        const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
        const headers = { authorization: `Bearer ${token}`, 'content-type': type };
        const options = { method, headers, ca: readFileSync(certificate), agent: false };
        request(url + path, options, (response) => {
          const { statusCode = 0 } = response;
          const read = (answer: string): T => {
            if (statusCode < 300)
              return answer.startsWith('{') ? JSON.parse(answer) : (answer as T);
            throw Object.assign(new Error(`${method} ${path}: ${answer}`), { statusCode });
          };
          resolve(text(response).then(read));
        })
          .on('error', reject)
          .end(body && JSON.stringify(body));
      });
    // The log comes first, so that no other server on the port is asked.
    const isReady = async (log: string): Promise<boolean> =>
      log.includes('Serving securely') &&
      Boolean((await call('GET', '/readyz')) && (await call('GET', '/api/v1/namespaces/default')));
    const start = (): Promise<() => Promise<void>> => launch('kube-apiserver', flags, isReady);

    let kill = await start().catch((error: unknown) => {
      remove();
      throw error;
    });
    return {
      kubeconfig,
      call,
      kill: () => kill(),
      async restart() {
        await kill();
        kill = await start();
      },
      stop: () => kill().then(remove),
    };
  });
}
