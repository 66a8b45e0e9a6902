import type { Options } from 'tsup';

/** The tsup options that every published package shares. */
export function libraryBuild(options: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    // The code of @nidana/internal is copied in because it is only a devDependency. Its types need this path too.
    dts: { compilerOptions: { paths: { '@nidana/internal': ['../internal/src/index.ts'] } } },
    clean: true,
    // Without the source paths, so a published sibling stays an import and is never copied in.
    tsconfig: '../../tsconfig.base.json',
    ...options,
  };
}
