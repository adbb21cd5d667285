// How rolldown bundles keyq straight from source, with no installed workspace.

import { TEXT_MODULES } from '../package-build.mjs';
import { command, entryPoints } from '../packages.mjs';

/** The source file of each `@keyq/…` specifier. */
export const sources = new Map(entryPoints.map(({ name, source }) => [`@keyq/${name}`, source]));

export const fromSource = {
  plugins: [{ name: 'keyq-sources', resolveId: (id) => sources.get(id) }],
  moduleTypes: TEXT_MODULES,
  transform: { target: 'es2022' },
};

/** Leaves Node's modules and third-party packages to be imported at run time. */
export const isExternal = (id) => /^(node:|(?!@keyq\/)[@a-z][^:]*$)/.test(id);

export const commandBundle = {
  ...fromSource,
  input: { conflate: command.source },
  platform: 'node',
};
