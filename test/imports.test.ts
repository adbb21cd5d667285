import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { entryPoints, ORDER, published, root } from '../scripts/packages.mjs';

/** The rest run anywhere, so they import nothing from Node and nothing third-party. */
const SERVER_SIDE = /packages.(sqlite|redis)|otel|controller.src.kubernetes/;

function importsOf(folder) {
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => join(folder, 'src', file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.map(({ fileName }) => ({ file, target: fileName })),
    );
}

function problem({ name, folder, manifest }, { file, target }) {
  if (target.startsWith('.')) {
    return relative(folder, join(dirname(file), target)).startsWith('..') && 'leaves its package';
  }
  const ours = target.match(/^@keyq\/(([^/]+).*)/);
  if (ours && !entryPoints.some((entry) => entry.name === ours[1])) return 'is no entry point';
  if (ours && ORDER.indexOf(ours[2]) >= ORDER.indexOf(name)) return 'points the wrong way';
  if (ours?.[2] === 'pool') return 'makes pool a dependency';
  if (!ours && !SERVER_SIDE.test(relative(root, file))) return 'does not run everywhere';
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const id = target.match(/^(@[^/]+\/)?[^/]+/)[0];
  return !(id in declared || target.startsWith('node:') || isBuiltin(target)) && 'is not declared';
}

describe.each(published)('$name', (each) => {
  it('imports only earlier packages, by their entry points', () => {
    const imports = importsOf(each.folder);
    expect(ORDER).toContain(each.name);
    expect(imports).not.toEqual([]);
    const problems = imports.map((found) => ({ ...found, problem: problem(each, found) }));
    expect(problems.filter((found) => found.problem)).toEqual([]);
  });
});

it('has no cycle of imports between files, not even of types', () => {
  const folders = ['packages', 'apps'].flatMap((parent) =>
    readdirSync(join(root, parent)).map((name) => join(root, parent, name)),
  );
  const targetsOf = new Map();
  for (const { file, target } of folders.flatMap(importsOf)) {
    if (!target.startsWith('.')) continue;
    targetsOf.set(file, [...(targetsOf.get(file) ?? []), join(dirname(file), target)]);
  }
  const cycles = [];
  const visited = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) {
      cycles.push(path.slice(path.indexOf(file)).map((each) => relative(root, each)));
    } else if (!visited.has(file)) {
      visited.add(file);
      for (const target of targetsOf.get(file) ?? []) visit(target, [...path, file]);
    }
  };
  for (const file of targetsOf.keys()) visit(file, []);
  expect(visited.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});
