import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({ test: { testTimeout: 300_000 } });
