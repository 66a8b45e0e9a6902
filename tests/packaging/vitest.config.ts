import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({
  // The tests in `consumer` are those of the apps that these tests install.
  test: {
    include: ['*.test.ts'],
    globalSetup: './shared-install.ts',
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
