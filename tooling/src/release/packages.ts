import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** The parts of a package.json that releasing looks at. */
interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  peerDependencies?: Record<string, string>;
}

/** Every package under `packages/` that is released. */
export function releasedPackages(root = ROOT): { folder: string; manifest: Manifest }[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({
      folder,
      manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest,
    }))
    .filter(({ manifest }) => !manifest.private);
}

/**
 * The range in which a package of this version wants its siblings. `^0.1.0` would exclude 0.2.0, and Changesets
 * answers a peer that leaves its range with a major release.
 */
export function siblingRange(version: string): string {
  return `>=${version} <${parseInt(version) + 1}`;
}
