import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: ['{packages,apps,tests}/*/vitest*.config.ts'],
    globalSetup: './tooling/src/browser-notice.ts',
    maxWorkers: 2,
  },
});
