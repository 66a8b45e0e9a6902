import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import picomatch from 'picomatch';
import { type FeaturePatterns, featurePatternsFor, foldersFrom, SettingsError } from './feature-patterns';

/** Gives the folder of the feature that holds a folder, or is it. */
export type FeatureFinder = (folder: string) => string | undefined;

/** A relative path with forward slashes, as globs want it. */
export function pathFrom(base: string, path: string): string {
  return relative(base, path).replaceAll(sep, '/');
}

/** A backslash separates folders on Windows. Before a bracket it may also escape that, as it does for `nidana check`. */
function readingsOf(glob: string): string[] {
  return [glob, glob.replace(/\\(?=[()[\]])/g, '')].map((reading) => reading.replaceAll('\\', '/'));
}

function matcherOf(base: string, globs: readonly string[]): (folder: string) => boolean {
  const matchers = globs.flatMap(readingsOf).map((glob) => {
    // Parentheses are a Next.js route group, and not a pattern.
    const pattern = pathFrom(base, resolve(base, glob)).replace(/[()]/g, '\\$&');
    return picomatch(pattern || '.');
  });
  return (folder) => folder !== base && matchers.some((matches) => matches(pathFrom(base, folder)));
}

function finderOf({ base, globs }: FeaturePatterns): FeatureFinder {
  const included = matcherOf(
    base,
    globs.filter((glob) => !glob.startsWith('!')),
  );
  const excluded = matcherOf(
    base,
    globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
  );
  return (folder) => foldersFrom(folder).find((candidate) => included(candidate) && !excluded(candidate));
}

/** Takes any `features/<name>/`, unless the whole project lies in it. */
function defaultFinder(cwd: string): FeatureFinder {
  const outside = foldersFrom(cwd);
  return (folder) =>
    foldersFrom(folder).findLast(
      (found) => basename(dirname(found)) === 'features' && !outside.includes(found),
    );
}

/** The message of each rule that needs the feature folders. */
export const BAD_SETTINGS = { badSettings: '{{problem}}' } as const;

/** How to find features from the file that is being linted. Bad settings are reported, and give nothing. */
export function featureFinderFor(
  context: Pick<TSESLint.RuleContext<'badSettings', []>, 'cwd' | 'filename' | 'settings' | 'report'>,
): FeatureFinder | undefined {
  const { cwd, filename, settings } = context;
  try {
    const patterns = featurePatternsFor(resolve(cwd, filename), settings.nidana, cwd);
    return patterns ? finderOf(patterns) : defaultFinder(cwd);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    context.report({
      loc: { line: 1, column: 0 },
      messageId: 'badSettings',
      data: { problem: error.message },
    });
    return undefined;
  }
}

/** Whether a file is a test or a story. Those put several features together, and declare topics of their own. */
export function isTestFile(file: string): boolean {
  return /\.(test|test-d|spec|stories|cy)\.\w+$|[\\/]__(tests|mocks)__[\\/]/.test(file);
}
