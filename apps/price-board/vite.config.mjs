export default {
  root: 'src/page',
  base: './',
  build: { outDir: '../../dist/page', emptyOutDir: true, modulePreload: false },
};
