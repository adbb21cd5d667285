// Changesets does not see the root package. It takes the version that all the others share.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { published, readManifest, root } from './packages.mjs';

const manifest = { ...readManifest(root), version: published[0].manifest.version };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
