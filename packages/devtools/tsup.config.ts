import { libraryBuild } from '../../tooling/src/library-build';

export default [
  libraryBuild({ clean: ['!viewer.js'] }),
  // One script with everything in it, which `nidana graph --format html` puts into its page.
  libraryBuild({
    entry: ['src/viewer.tsx'],
    format: 'iife',
    platform: 'browser',
    outExtension: () => ({ js: '.js' }),
    noExternal: [/./],
    env: { NODE_ENV: 'production' },
    minify: true,
    dts: false,
    clean: false,
  }),
];
