// One output file per source file, and no package bundled in: contenders run as they ship.
export default {
  entry: ['src/**/*.ts', '!src/**/*.test.ts'],
  unbundle: true,
  platform: 'node',
  fixedExtension: false,
  dts: false,
  deps: { neverBundle: [/^[^./]/] },
};
