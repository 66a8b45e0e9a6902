import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // The graph labels each stage with its function's name.
  build: { rolldownOptions: { output: { keepNames: true } } },
});
