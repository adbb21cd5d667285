import { packageBuild } from '../../scripts/package-build.mjs';

export default packageBuild({ entry: ['src/index.ts', 'src/internal.ts', 'src/otel.ts'] });
