import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { shellIn } from './install';

const GENERATED = /^(\.git|node_modules|dist|tarballs|coverage|\.turbo|\.angular|\.svelte-kit)$/;

/** An empty folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nidana-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes `folder` a git repository of the sources as they are now, committed or not, with nothing built. */
export async function copyRepository(folder) {
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => path === ROOT || !GENERATED.test(basename(path)),
  });
  await commitAll(folder);
}

/** Makes `folder` a git repository with one commit of all that is in it. */
export async function commitAll(folder) {
  const run = shellIn(folder);
  await run`git init --quiet --initial-branch=main`;
  await run`git add --all`;
  await run`git -c user.name=demo -c user.email=demo@example.com -c commit.gpgsign=false commit --quiet -m copy`;
}

/** A folder in the app that has every tarball installed, with the files of `consumer/<name>`. */
export function folderInApp(name) {
  const folder = join(inject('app'), name);
  copyConsumer(name, folder);
  return folder;
}

/** Copies the files of `consumer/<name>` into `folder`. */
export function copyConsumer(name, folder) {
  cpSync(join(import.meta.dirname, 'consumer', name), folder, { recursive: true });
}

/** The tarballs of the packages with these names, such as `core`. */
export function tarballsOf(...names) {
  return names.map((name) => inject('tarballs').find((path) => basename(path).startsWith(`nidana-${name}-`)));
}

/** Writes each file into `folder`: a string as it is, anything else as JSON. */
export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}
