// `api/` holds the declarations that each package ships, so that a change to them shows in review.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { published, root } from '../scripts/packages.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** A shared chunk's name has a hash of its content, comments included. */
const withoutHashes = (text) => text.replace(/-[\w-]{8}(?=\.(d\.ts|js)\b)/g, '');

function declarations(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => {
      const text = readFileSync(join(folder, file), 'utf8');
      return `// ${file}\n${printer.printFile(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))}`;
    })
    .join('\n');
}

it.each(published)('$name ships the types in its report, without `any`', async (each) => {
  const report = withoutHashes(declarations(join(each.folder, 'dist')));
  expect(report).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot(join(root, 'api', `${each.name}.api.txt`));
});

it('has a report for exactly the published packages', () => {
  const expected = published.map(({ name }) => `${name}.api.txt`);
  expect(readdirSync(join(root, 'api')).sort()).toEqual(expected.sort());
});
