import { publicEntryPoints } from './scripts/packages.mjs';

export default {
  name: 'keyq',
  entryPoints: publicEntryPoints.map(({ source }) => source),
  out: 'reference',
  readme: 'none',
  excludeExternals: true,
  disableSources: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
};
