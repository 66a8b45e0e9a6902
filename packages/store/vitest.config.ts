import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({
  test: { execArgv: ['--expose-gc'], typecheck: { enabled: true, tsconfig: 'tsconfig.test-d.json' } },
});
