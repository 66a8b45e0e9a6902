import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

/** Vite aliases that resolve `@nidana/*` to source, so a test needs no build. */
export function sourceAliases(): Alias[] {
  const root = new URL('../../', import.meta.url);
  const { compilerOptions } = JSON.parse(readFileSync(new URL('tsconfig.source.json', root), 'utf8')) as {
    compilerOptions: { paths: Record<string, [string]> };
  };
  return Object.entries(compilerOptions.paths).map(([name, [path]]) => ({
    find: new RegExp(`^${name}$`),
    replacement: fileURLToPath(new URL(path, root)),
  }));
}
