import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { releasedPackages, ROOT, siblingRange } from '../../tooling/src/release/packages';
import { shellIn } from './install';
import { copyRepository, scratchFolder } from './scratch';

const packages = releasedPackages();
const { version } = packages[0].manifest;
const siblingsIn = (ranges = {}) => Object.entries(ranges).filter(([name]) => name.startsWith('@nidana/'));
const copy = scratchFolder();

it.each(packages)('$manifest.name can be built and installed from git', ({ folder, manifest }) => {
  expect(manifest.version).toBe(version);
  expect(manifest.scripts.prepack).toBe('pnpm --filter "{.}..." run build');
  expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
  // A git install does not rewrite `workspace:`, and would look for a sibling on npm.
  expect(siblingsIn(manifest.dependencies)).toEqual([]);
  for (const [name, range] of siblingsIn(manifest.peerDependencies)) {
    expect([range, manifest.devDependencies[name]]).toEqual([siblingRange(version), 'workspace:*']);
  }
});

it('a minor change of core is a minor release of every package', { timeout: 180_000 }, async () => {
  await copyRepository(copy);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const changesets = join(copy, '.changeset');
  for (const name of readdirSync(changesets)) if (name.endsWith('.md')) rmSync(join(changesets, name));
  writeFileSync(join(changesets, 'change.md'), "---\n'@nidana/core': minor\n---\n\nAdd something.\n");

  await shellIn(copy)`npm run release:version`;

  const [major, minor] = version.split('.').map(Number);
  const next = `${major}.${minor + 1}.0`;
  const released = releasedPackages(copy).map(({ manifest }) => manifest);
  expect(released.map((manifest) => manifest.version)).toEqual(packages.map(() => next));
  const ranges = released.flatMap(({ peerDependencies }) =>
    siblingsIn(peerDependencies).map(([, range]) => range),
  );
  expect(new Set(ranges)).toEqual(new Set([`>=${next} <${major + 1}`]));
});
