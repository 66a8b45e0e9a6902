import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packAll } from '../../tooling/src/release/pack';
import { ANGULAR, npmInstall, pinned, TYPESCRIPT } from './install';

/** Packs once for all tests, and installs every tarball in one app. Tests get both with `inject`. */
export default async function setup({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nidana-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const tarballs = await packAll(join(folder, 'tarballs'));
    const app = join(folder, 'app');
    mkdirSync(app);
    await npmInstall(app, { type: 'module' }, [
      ...tarballs,
      ...pinned('.', 'typescript', '@types/node'),
      ...pinned('apps/example-react', 'react', 'react-dom', '@types/react', '@types/react-dom'),
      ...pinned('apps/example-vue', 'vue'),
      ...pinned('apps/example-svelte', 'svelte'),
      ...pinned('apps/example-angular', ...ANGULAR),
      ...pinned('packages/opentelemetry', '@opentelemetry/api'),
      ...TYPESCRIPT.map((version) => `typescript-${version}@npm:typescript@${version}`),
      'esbuild@0.28.2',
      'npm-10@npm:npm@10.9.11',
      'webpack@5.114.1',
      'yarn@1.22.22',
    ]);
    provide('tarballs', tarballs);
    provide('app', app);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
