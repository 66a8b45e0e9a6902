import { moduleBuild } from '../../tooling/src/library-build';

// The runes stay in the output. The name tells the app's Svelte plugin to compile them, for client or server.
export default moduleBuild({ entry: { 'index.svelte': 'src/index.ts' } });
