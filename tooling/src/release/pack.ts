import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { releasedPackages, ROOT } from './packages';

/** Packs every released package as it was last built, in place of the tarballs in `destination`. Returns their paths. */
export async function packAll(destination: string): Promise<string[]> {
  const tarballs = (): string[] =>
    readdirSync(destination)
      .filter((name) => /^nidana-.*\.tgz$/.test(name))
      .map((name) => join(destination, name));

  mkdirSync(destination, { recursive: true });
  for (const stale of tarballs()) rmSync(stale);
  const filters = releasedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
  // Without scripts, since `prepack` would build core again for each package.
  await execa({
    cwd: ROOT,
  })`pnpm ${filters} --config.ignore-scripts=true pack --pack-destination ${destination}`;
  return tarballs();
}
