import angular from '@analogjs/vite-plugin-angular';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [angular({ tsconfig: 'tsconfig.json' })],
  // Only needed in this workspace: the dev server links pre-bundled libraries, and pre-bundles only installed ones.
  optimizeDeps: { include: ['@nidana/angular', '@nidana/core'] },
});
