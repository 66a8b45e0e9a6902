import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Gives each `.d.ts` file in `folder` a `.d.cts` twin, which differs only in importing the other twins. Generating
 * the types is most of a build's time, so they are not generated twice.
 */
export function copyTypesForCommonJs(folder: string): void {
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.d.ts')) continue;
    const types = readFileSync(join(folder, file), 'utf8');
    writeFileSync(
      join(folder, file.replace(/\.ts$/, '.cts')),
      types.replace(/(['"]\.\.?\/[^'"]+)\.js(?=['"])/g, '$1.cjs'),
    );
  }
}
