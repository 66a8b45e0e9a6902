import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({
  test: { globalSetup: './shared-install.ts', testTimeout: 300_000, hookTimeout: 600_000 },
});
