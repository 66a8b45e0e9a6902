import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Globs of the feature folders, and the folder that they are relative to. */
export interface FeaturePatterns {
  readonly base: string;
  readonly globs: readonly string[];
}

/** Thrown for settings that cannot be used. Its message says what to write. */
export class SettingsError extends Error {}

const CONFIG = 'nidana.config.json';

function globsIn(holder: unknown, where: string): readonly string[] | undefined {
  const isObject = typeof holder === 'object' && holder !== null && !Array.isArray(holder);
  const features: unknown = isObject ? (holder as { features?: unknown }).features : null;
  if (features === undefined) return undefined;
  if (Array.isArray(features) && features.every((glob) => typeof glob === 'string' && glob.trim()))
    return features.map((glob: string) => glob.trim());
  throw new SettingsError(
    `${where} must list the feature folders, as in { "features": ["src/features/*"] }.`,
  );
}

function readConfig(path: string): unknown {
  try {
    // Some editors on Windows start a file with a byte order mark, and PowerShell writes UTF-16.
    const bytes = readFileSync(path);
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    throw new SettingsError(`${path} cannot be read as JSON: ${(error as Error).message}`);
  }
}

/** A folder and those above it. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/**
 * The feature folders that ESLint's settings name, or else the `nidana.config.json` nearest to a file.
 * Nothing is cached, so an editor sees a change at once.
 */
export function featurePatternsFor(
  file: string,
  settings: unknown,
  cwd: string,
): FeaturePatterns | undefined {
  const stated = settings === undefined ? undefined : globsIn(settings, "ESLint's `settings.nidana`");
  if (stated) return { base: cwd, globs: stated };
  const base = foldersFrom(dirname(file)).find((folder) => existsSync(join(folder, CONFIG)));
  if (!base) return undefined;
  const path = join(base, CONFIG);
  const globs = globsIn(readConfig(path), path);
  return globs && { base, globs };
}
