import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { startRedis } from '../packages/testing/src/servers/redis-server.mjs';
import { root } from '../scripts/packages.mjs';

export const run = promisify(execFile);

/** The programs in a Markdown page, each with the output that its `// => ` comments promise. */
export function readExamples(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(ts|js)\n([\s\S]*?)^```$/gm)].map((match) => ({
    name: `${page}:${text.slice(0, match.index).split('\n').length}`,
    page,
    language: match[1],
    code: match[2],
    module: text.slice(0, match.index).match(/\n`(\w+)\.ts`:\n\n$/)?.[1],
    output: [...match[2].matchAll(/\/\/ => (.*)$/gm)].map(([, line]) => `${line}\n`).join(''),
  }));
}

/** A block that follows a line such as "`gateway.ts`:" can be imported by the others on its page. */
export function writeModules(page, folder) {
  for (const { module, code } of readExamples(page)) {
    if (!module) continue;
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, `${module}.ts`), code);
    writeFileSync(join(folder, `${module}.js`), transformSync(code, { loader: 'ts' }).code);
  }
}

/** Such a program must take its server from `REDIS_URL`, where it finds one of its own. */
export const needsRedis = (source) => /redis:\/\/|REDIS_URL/.test(source);

/** Such a program runs until it is stopped, on the server in its argument: see `test/controller`. */
export const isService = (source) => source.includes('process.argv[2]');

/** Runs a program in a folder, and returns its output. By `require`, it gets the CommonJS build. */
export async function runExample(source, folder, loadBy) {
  let { code } = transformSync(source, { loader: 'ts', target: 'node20' });
  if (loadBy === 'require') {
    code = `(async () => {${code.replace(/^import ({[^}]*}|\w+) from (".*");$/gm, 'const $1 = require($2);')}})()`;
  }
  const file = loadBy === 'require' ? 'example.cjs' : 'example.mjs';
  writeFileSync(join(folder, file), code);
  if (needsRedis(source) && !source.includes('process.env.REDIS_URL')) {
    throw new Error('Cannot run the example: it must read its server from process.env.REDIS_URL');
  }
  const redis = needsRedis(source) ? await startRedis() : undefined;
  const own = {
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    NODE_PATH: undefined,
    REDIS_URL: redis?.url,
  };
  const options = { cwd: folder, env: { ...process.env, ...own }, timeout: 60_000 };
  try {
    const flags = loadBy === 'require' ? ['--no-experimental-require-module'] : [];
    return (await run(process.execPath, [...flags, file], options)).stdout;
  } finally {
    await redis?.stop();
  }
}

/** What the strict compiler says of the `.mts` files one level below a folder. */
export async function typeErrors(folder, options, include = ['*/*.mts']) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    typeRoots: [join(root, 'node_modules/@types')],
    noEmit: true,
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  return run(process.execPath, [tsc, '-p', folder]).then(
    ({ stdout }) => stdout,
    (error) => error.stdout || error.message,
  );
}
