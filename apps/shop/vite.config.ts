import angular from '@analogjs/vite-plugin-angular';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    react(),
    // The other three serve the page /frameworks alone.
    angular({
      tsconfig: 'tsconfig.angular.json',
      transformFilter: (_, id) => id.endsWith('angular-cart.ts'),
    }),
    svelte({ configFile: false }),
    vue(),
  ],
  // The Angular plugin would otherwise turn off Vite's own TypeScript transform, which the rest needs.
  oxc: {},
  // The graph labels each stage with its function's name.
  build: { rolldownOptions: { output: { keepNames: true } } },
});
