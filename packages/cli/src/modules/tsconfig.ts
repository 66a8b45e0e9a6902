import { basename, dirname, resolve } from 'node:path';
import {
  createFilesMatcher,
  createPathsMatcher,
  getTsconfig,
  parseTsconfig,
  type TsConfigResult,
} from 'get-tsconfig';

/** The tsconfig.json or jsconfig.json that governs a file. Vite's templates keep the options in a referenced one. */
export function configOf(file: string): TsConfigResult | undefined {
  const [nearest] = [getTsconfig(dirname(file)), getTsconfig(dirname(file), 'jsconfig.json')]
    .filter((config) => config !== null)
    .sort((a, b) => b.path.length - a.path.length);
  if (!nearest || nearest.config.compilerOptions?.paths) return nearest;
  const referenced = (nearest.config.references ?? []).map((reference): TsConfigResult => {
    const path = resolve(
      dirname(nearest.path),
      reference.path,
      reference.path.endsWith('.json') ? '' : 'tsconfig.json',
    );
    return { path, config: parseTsconfig(path) };
  });
  return (
    referenced.find((candidate) => createFilesMatcher(candidate)(file)) ??
    referenced.find(({ config }) => config.compilerOptions?.paths) ??
    nearest
  );
}

/** The options that make jiti follow a config's `paths`. It reads only a file that is named tsconfig.json itself. */
export function pathOptionsOf(
  tsconfig: TsConfigResult,
): { tsconfigPaths: string } | { alias: Record<string, string> } {
  if (basename(tsconfig.path) === 'tsconfig.json') return { tsconfigPaths: tsconfig.path };
  const match = createPathsMatcher(tsconfig);
  const aliases = Object.keys(tsconfig.config.compilerOptions?.paths ?? {}).flatMap((pattern) =>
    (match?.(pattern).slice(0, 1) ?? []).map((target) =>
      [pattern, target].map((path) => path.replace(/[/\\]\*$/, '')),
    ),
  );
  return { alias: Object.fromEntries(aliases) as Record<string, string> };
}
