import { build, type Options } from 'tsup';
import { copyTypesForCommonJs } from './build/commonjs-types';
import { compact } from './build/compact';
import { copyHelpers } from './build/copy-helpers';
import type { DevelopmentOnly } from './build/development-only';
import { writeLicences } from './build/licences';
import { shortNames } from './build/short-names';

// The code of @nidana/internal is copied in because it is only a devDependency. Its types need this path too.
const TYPES = { compilerOptions: { paths: { '@nidana/internal': ['../internal/src/index.ts'] } } };

/** The tsup options of a package that is only an ES module. Every published package starts from them. */
export function moduleBuild(options: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    dts: TYPES,
    clean: true,
    // Without the source paths, so a published sibling stays an import and is never copied in.
    tsconfig: '../../tsconfig.library.json',
    ...options,
  };
}

interface LibraryOptions extends Omit<Options, 'dts'> {
  /** The entries of the types, where they are not those of the code. */
  types?: Record<string, string>;
  /** Dependencies that Jest cannot `require`. The CommonJS build has a copy of them; the ES module imports them. */
  inline?: string[];
  /** Options for the CommonJS build alone. */
  commonJs?: Options;
  /** Property names that nothing outside the package reads or writes. The built files have short ones, and are compacted. */
  privateNames?: readonly string[];
  /** What a compacted build marks as being for development, so that an app's bundler can leave it out. */
  developmentOnly?: DevelopmentOnly;
  /** A dependency without side effects, which a compacted main entry imports ahead of its own chunks. */
  firstImport?: string;
}

/** The tsup options of a package that is an ES module with CommonJS beside it, and types for both. */
export function libraryBuild({
  types,
  inline = [],
  commonJs,
  privateNames,
  developmentOnly,
  firstImport,
  ...options
}: LibraryOptions = {}): Options {
  const helpers = copyHelpers(Object.values(developmentOnly ?? {}));
  const esm = moduleBuild({
    ...options,
    ...(privateNames && {
      ...shortNames(privateNames),
      esbuildPlugins: [...(options.esbuildPlugins ?? []), helpers.find],
      plugins: [helpers.copy, ...(options.plugins ?? []), ...compact(developmentOnly, firstImport)],
    }),
    dts: false,
  });
  const further = (changes: Options): Promise<void> =>
    build({ ...esm, config: false, clean: false, ...changes });

  return {
    ...esm,
    // The other builds wait for this one, because it empties the folder.
    async onSuccess() {
      await Promise.all([
        further({ format: 'cjs', noExternal: inline, ...commonJs }),
        further({ dts: { ...TYPES, entry: types, only: true } }),
      ]);
      copyTypesForCommonJs('dist');
      if (inline.length > 0) writeLicences('dist/inlined-licences.txt', inline);
    },
  };
}
