import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { afterAll } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';

const GENERATED = /^(\.git|node_modules|dist|tarballs|coverage|\.turbo|\.angular|\.svelte-kit)$/;

/** An empty folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nidana-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs commands as a user's shell would: without what npm and pnpm tell the scripts that they run. */
export function shellIn(cwd) {
  const inherited =
    /^(npm_(package|lifecycle|command|config_(local_prefix|user_agent|frozen))|NODE_|VITEST|GIT_)/i;
  const kept = Object.entries(process.env).filter(
    ([name]) => !inherited.test(name) || name === 'NODE_EXTRA_CA_CERTS',
  );
  return execa({ cwd, extendEnv: false, env: Object.fromEntries(kept) });
}

/** Makes `folder` a git repository of the sources as they are now, committed or not, with nothing built. */
export async function copyRepository(folder) {
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => path === ROOT || !GENERATED.test(basename(path)),
  });
  const run = shellIn(folder);
  await run`git init --quiet --initial-branch=main`;
  await run`git add --all`;
  await run`git -c user.name=demo -c user.email=demo@example.com -c commit.gpgsign=false commit --quiet -m copy`;
}

/** Names with the versions that a folder of the workspace has, so that a new release elsewhere changes no test. */
export function pinned(folder, ...names) {
  return names.map((name) => {
    const manifest = readFileSync(join(ROOT, folder, 'node_modules', name, 'package.json'), 'utf8');
    return `${name}@${JSON.parse(manifest).version}`;
  });
}
