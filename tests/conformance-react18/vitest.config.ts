import { testProject } from '../../tooling/src/test-project.ts';

// The React tests of ../conformance, with every import of React resolved from this folder.
export default testProject({
  resolve: { dedupe: ['react', 'react-dom', 'react-router'] },
  test: { environment: 'jsdom' },
});
