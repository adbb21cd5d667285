// Run after adding a package, a subpath or a third-party dependency, or changing the version.
import { writeFileSync } from 'node:fs';
import { derivedFiles } from './derived-files.mjs';

for (const [path, content] of derivedFiles()) {
  writeFileSync(path, path.endsWith('.json') ? `${JSON.stringify(content, null, 2)}\n` : content);
}
