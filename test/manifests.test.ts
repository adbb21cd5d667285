import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { derivedFiles } from '../scripts/derived-files.mjs';
import { readManifest, root } from '../scripts/packages.mjs';

it.each(derivedFiles().map(([path, content]) => [relative(root, path), content]))(
  'has %s as `npm run sync` writes it',
  (file, content) => {
    const text = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
    // As text, since the order of conditions matters.
    const print = (value) => JSON.stringify(value, null, 2);
    if (file.endsWith('.json')) expect(print(JSON.parse(text))).toBe(print(content));
    else expect(text).toBe(content);
  },
);

it('keeps other tools in scripts/package.json, since an install from git fetches these', () => {
  const tools = Object.keys(readManifest(root).devDependencies);
  expect(tools).toEqual(['rolldown', 'typescript']);
});
