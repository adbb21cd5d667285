import { basename } from 'node:path';

/** Queues are typed as disposable whatever `lib` the user compiles with. */
export const DECLARATIONS_BANNER = '/// <reference lib="esnext.disposable" />';
export const TEXT_MODULES = { '.lua': 'text', '.sql': 'text' };
export const COMMONJS_DEFINES = { 'import.meta.url': 'undefined' };

/**
 * The .d.ts of an entry point. Declarations are written once, as CommonJS, and this passes them on:
 * two sets would make a class that is imported a different type from the same class required.
 */
export const passOn = (name) => `export * from './${basename(name)}.cjs';\n`;

const passOnDeclarations = {
  name: 'pass-on-declarations',
  generateBundle(_, files) {
    for (const { isEntry, name } of Object.values(files)) {
      if (isEntry) this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: passOn(name) });
    }
  },
};

/** The tsdown settings that every published package shares. */
export function packageBuild(overrides = {}) {
  return {
    entry: ['src/index.ts'],
    format: {
      esm: { dts: false, plugins: [passOnDeclarations] },
      cjs: {
        dts: true,
        define: COMMONJS_DEFINES,
        outputOptions: (options, format) => ({ ...options, strict: format === 'cjs' }),
      },
    },
    platform: 'neutral',
    target: 'es2022',
    fixedExtension: false,
    banner: { dts: DECLARATIONS_BANNER },
    loader: TEXT_MODULES,
    deps: { neverBundle: [/^node:/] },
    checks: { legacyCjs: false, pluginTimings: false },
    report: false,
    ...overrides,
  };
}
