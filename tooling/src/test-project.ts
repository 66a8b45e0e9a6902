import { mergeConfig, type ViteUserConfig } from 'vitest/config';
import { sourceAliases } from './source-aliases.ts';

/** A Vitest project that resolves sibling packages to source. */
export function testProject(overrides: ViteUserConfig = {}): ViteUserConfig {
  return mergeConfig(
    {
      resolve: { alias: sourceAliases() },
      // These only end a test that hangs. Speed is the benchmark's business.
      test: { testTimeout: 60_000, hookTimeout: 120_000 },
    },
    overrides,
  );
}
