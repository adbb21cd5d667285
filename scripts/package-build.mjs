/** The tsdown settings that every published package shares. */
export function packageBuild(overrides = {}) {
  return {
    entry: ['src/index.ts'],
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    fixedExtension: false,
    // Queues are typed as disposable whatever `lib` the user compiles with.
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
    loader: { '.lua': 'text', '.sql': 'text' },
    deps: { neverBundle: [/^node:/] },
    ...overrides,
  };
}
