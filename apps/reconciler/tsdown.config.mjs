export default {
  entry: ['src/cli.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
};
