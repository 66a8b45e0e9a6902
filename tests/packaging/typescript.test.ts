import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { ENTRIES, shellIn, TYPESCRIPT } from './install';
import { folderInApp, writeFiles } from './scratch';

const folder = folderInApp('types');
const [tooOld, minimum, newest] = TYPESCRIPT;
const MODULES = { node10: 'CommonJS', node16: 'Node16', nodenext: 'NodeNext', bundler: 'ESNext' };

// These frameworks choose their own compiler, and are ES modules only.
const entries = ENTRIES.filter((entry) => !/svelte|angular/.test(entry));
const reexports = entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
writeFiles(folder, { 'entries.ts': reexports, 'entries.cts': reexports });

async function errorsOf(version, moduleResolution, files, skipLibCheck) {
  const module = MODULES[moduleResolution];
  const compilerOptions = {
    moduleResolution,
    module,
    target: 'ES2022',
    strict: true,
    types: [],
    skipLibCheck,
  };
  writeFiles(folder, { 'tsconfig.json': { compilerOptions, files } });
  const tsc = join(inject('app'), `node_modules/typescript-${version}/bin/tsc`);
  const { stdout, stderr, exitCode } = await shellIn(folder)({ reject: false })`node ${tsc} --noEmit`;
  return { output: stdout + stderr, exitCode };
}
const NONE = { output: '', exitCode: 0 };

// Without skipLibCheck, so that the packages' own declarations are checked too.
it.each([
  [minimum, 'node10', []],
  [minimum, 'node16', ['entries.cts', 'mixed.mts']],
  [minimum, 'bundler', []],
  [newest, 'nodenext', ['entries.cts', 'mixed.mts']],
  [newest, 'bundler', []],
])('TypeScript %s under %s finds every entry, and refuses wrong payloads', async (version, mode, more) => {
  expect(await errorsOf(version, mode, ['entries.ts', 'payloads.ts', ...more], false)).toEqual(NONE);
});

// With skipLibCheck, which hides that the compiler does not know a name in the declarations.
it.each(['node10', 'node16', 'bundler'])(`TypeScript ${tooOld} under %s refuses them too`, async (mode) => {
  expect(await errorsOf(tooOld, mode, ['payloads.ts'], true)).toEqual(NONE);
});
