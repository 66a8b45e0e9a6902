import { moduleBuild } from '../../tooling/src/library-build';

export default moduleBuild({ entry: ['src/main.ts'], platform: 'node', dts: false });
