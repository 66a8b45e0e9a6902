// Runs publint and attw on what users would install, which is the tarball and not the folder.
import { basename, join, relative } from 'node:path';
import { execa } from 'execa';
import { packAll } from './pack';
import { ROOT } from './packages';

const run = execa({ preferLocal: true, reject: false, all: true });

for (const tarball of await packAll(join(ROOT, 'tarballs'))) {
  // Svelte compiles the binding's runes, and reads only ES modules. Every other package has CommonJS too.
  const ignored = basename(tarball).startsWith('nidana-svelte-')
    ? ['--ignore-rules', 'cjs-resolves-to-esm']
    : [];
  const results = await Promise.all([
    run`publint --strict ${tarball}`,
    // The viewer is a script that the CLI copies into a page. Nothing imports it, so it has no types.
    run`attw ${tarball} --no-definitely-typed --exclude-entrypoints viewer.js ${ignored}`,
  ]);
  const failures = results.filter(({ failed }) => failed);
  console.log(failures.length > 0 ? 'FAILED' : 'ok', relative(ROOT, tarball));
  for (const { message } of failures) console.error(message);
  if (failures.length > 0) process.exitCode = 1;
}
