import { dirname, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';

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
