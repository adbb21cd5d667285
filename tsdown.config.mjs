// Bundles the root package, `keyq`: one subpath per entry point, with chunks shared among them so
// that there is one `ClosedError`. It builds from source, because npm runs it without the workspace.
import { packageBuild } from './scripts/package-build.mjs';
import { publicEntryPoints } from './scripts/packages.mjs';

export default packageBuild({
  entry: Object.fromEntries(publicEntryPoints.map(({ name, source }) => [name, source])),
  deps: { neverBundle: [/^(?!@keyq\/)[@a-z][^:]*$/, /^node:/] },
  outputOptions: { chunkFileNames: 'chunks/[name]-[hash].js' },
  logLevel: 'warn',
});
