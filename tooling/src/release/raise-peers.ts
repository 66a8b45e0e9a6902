// Runs after `changeset version`, which leaves a peer range alone while the new version is inside it.
// A package is only ever tested with the siblings of its own release, so older ones leave the range.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { releasedPackages, siblingRange } from './packages';

for (const { folder, manifest } of releasedPackages()) {
  const peers = manifest.peerDependencies ?? {};
  for (const name of Object.keys(peers)) {
    if (name.startsWith('@nidana/')) peers[name] = siblingRange(manifest.version);
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
