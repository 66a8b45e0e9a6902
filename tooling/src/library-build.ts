import type { Options } from 'tsup';

/** The tsup options that every published package shares. */
export function libraryBuild(options: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    clean: true,
    // Without the source paths, so a sibling package stays an import and is never copied in.
    tsconfig: '../../tsconfig.base.json',
    ...options,
  };
}
