import { libraryBuild } from '../../tooling/src/library-build';

// Bundles what ngc has partially compiled. An app's build links the pipe only if the path contains "fesm20"
// and the text contains "ɵɵngDeclare" unescaped.
export default libraryBuild({
  entry: { 'fesm2022/index': '.angular/ngc/index.js' },
  types: { index: '.angular/ngc/index.d.ts' },
  // Rollup's pass merges the imports that each file repeats.
  treeshake: true,
  esbuildOptions: (options) => void (options.charset = 'utf8'),
});
