import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';

export interface BundleOptions {
  /** Source files by name. `{ worker: 'a/b.ts' }` is served as the ES module `/worker.js`. */
  entries: Record<string, string>;
  /** Makes the page cross-origin isolated, which `SharedArrayBuffer` needs. */
  isolated?: boolean;
  /** Overrides, such as `alias` or `plugins`. */
  esbuild?: BuildOptions;
}

export interface ServedBundle {
  /** A page that is empty, but for loading the entry named `main` if there is one. */
  readonly url: string;
  close(): Promise<void>;
}

const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Bundles for a browser, taking `@keyq/*` from source, and serves that on a free loopback port. */
export async function serveBundle(options: BundleOptions): Promise<ServedBundle> {
  const { outputFiles = [] } = await build({
    entryPoints: options.entries,
    bundle: true,
    format: 'esm',
    outdir: 'served',
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    ...options.esbuild,
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const script = files.has('/main.js') ? '<script type="module" src="/main.js"></script>' : '';
  files.set('/', `<!doctype html><link rel="icon" href="data:,"><body>${script}`);

  const server = createServer((request, response) => {
    const path = request.url!.split('?')[0]!;
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': `text/${path === '/' ? 'html' : 'javascript'}; charset=utf-8`,
      ...(options.isolated && ISOLATION),
    });
    response.end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
