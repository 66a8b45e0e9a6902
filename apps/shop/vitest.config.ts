import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({ test: { expect: { poll: { timeout: 30_000 } } } });
