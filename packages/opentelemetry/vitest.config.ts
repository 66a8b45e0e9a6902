import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({ test: { execArgv: ['--expose-gc'] } });
