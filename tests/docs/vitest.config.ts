import { testProject } from '../../tooling/src/test-project';

export default testProject({ test: { testTimeout: 300_000 } });
