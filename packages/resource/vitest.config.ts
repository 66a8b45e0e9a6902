import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({ test: { typecheck: { enabled: true, tsconfig: 'tsconfig.test-d.json' } } });
