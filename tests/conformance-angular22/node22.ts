import { existsSync } from 'node:fs';
import { join } from 'node:path';
import manifest from './package.json' with { type: 'json' };

/**
 * The path of a Node that Angular 22 supports. The npm package `node` fetches one of this folder's optional
 * dependencies in an install script. Naming them here needs no script, and puts them in the lockfile.
 */
export function node22() {
  const installed = Object.keys(manifest.optionalDependencies)
    .flatMap((name) =>
      ['node', 'node.exe'].map((file) => join(import.meta.dirname, 'node_modules', name, 'bin', file)),
    )
    .find((path) => existsSync(path));
  if (installed) return installed;
  if (parseInt(process.versions.node) >= 22) return process.execPath;
  throw new Error(
    `No Node 22 is installed for ${process.platform} ${process.arch}. Run the tests with Node 22.`,
  );
}
