import { writeLicences } from '../../tooling/src/build/licences';
import { libraryBuild, moduleBuild } from '../../tooling/src/library-build';

export default [
  // In jsdom, Jest takes Preact's build for browsers, which is an ES module.
  libraryBuild({ clean: ['!viewer*'], inline: ['preact'] }),
  // One script with everything in it, which `nidana graph --format html` puts into its page.
  moduleBuild({
    entry: ['src/viewer.tsx'],
    format: 'iife',
    platform: 'browser',
    outExtension: () => ({ js: '.js' }),
    noExternal: [/./],
    env: { NODE_ENV: 'production' },
    minify: true,
    dts: false,
    clean: false,
    onSuccess: async () => writeLicences('dist/viewer-licences.txt', ['preact', '@dagrejs/dagre']),
  }),
];
