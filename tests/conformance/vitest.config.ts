import { svelte } from '@sveltejs/vite-plugin-svelte';
import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser'] },
  test: { environment: 'jsdom', typecheck: { enabled: true, tsconfig: 'tsconfig.test-d.json' } },
});
