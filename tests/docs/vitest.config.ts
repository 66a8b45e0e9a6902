import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { testProject } from '../../tooling/src/test-project.ts';

export default testProject({
  plugins: [vue(), svelte({ configFile: false })],
  resolve: { conditions: ['browser'] },
  // Svelte's testing library has runes, so it must be compiled.
  test: { testTimeout: 300_000, server: { deps: { inline: [/@testing-library\/svelte/] } } },
});
