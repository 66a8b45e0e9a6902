import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execaNode } from 'execa';
import { expect, onTestFinished } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');

/** A copy of an example that a test may edit. It borrows the example's dependencies, and has its own caches. */
export function copyExample(framework) {
  const original = join(ROOT, 'apps', `example-${framework}`);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'nidana-')));
  const folder = join(scratch, 'apps', 'example');
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

  cpSync(original, folder, {
    recursive: true,
    filter: (path) => path === original || !/^(\.|dist$|node_modules$)/.test(basename(path)),
  });
  cpSync(join(ROOT, 'tsconfig.base.json'), join(scratch, 'tsconfig.base.json'));
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(join(original, 'node_modules')).filter((name) => !name.startsWith('.'))) {
    symlinkSync(join(original, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }

  return {
    edit(file, from, to) {
      const text = readFileSync(join(folder, file), 'utf8');
      expect(text).toContain(from);
      writeFileSync(join(folder, file), text.replace(from, to));
    },

    /** Starts Vite's dev server in a process of its own, since SvelteKit works in the current folder. */
    async serve() {
      const vite = execaNode(join(import.meta.dirname, 'serve.js'), [ROOT], {
        cwd: folder,
        nodeOptions: [],
        env: { NODE_ENV: 'development', VITEST: undefined },
      });
      onTestFinished(async () => {
        vite.kill();
        await vite.catch(() => {});
      });
      return Promise.race([vite.getOneMessage(), vite]);
    },
  };
}
