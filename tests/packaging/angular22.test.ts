import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { node22 } from '../conformance-angular22/node22';
import { ANGULAR, npmInstall, pinned, shellIn } from './install';
import { copyConsumer, scratchFolder, tarballsOf, writeFiles } from './scratch';

const app = scratchFolder();
const run = shellIn(app);
const read = (path) => readFileSync(join(app, path), 'utf8');

function compile(file) {
  const compilerOptions = {
    target: 'ES2022',
    module: 'preserve',
    strict: true,
    skipLibCheck: true,
    outDir: 'out',
  };
  writeFiles(app, {
    'tsconfig.json': { compilerOptions, angularCompilerOptions: { strictTemplates: true }, files: [file] },
  });
  const { bin } = JSON.parse(read('node_modules/@angular/compiler-cli/package.json'));
  return run`${node22()} ${join('node_modules/@angular/compiler-cli', bin.ngc)}`;
}

beforeAll(async () => {
  const angular = pinned('tests/conformance-angular22', ...ANGULAR, '@angular/platform-server');
  const version = angular[0].split('@').at(-1);
  await npmInstall(app, { type: 'module' }, [
    ...tarballsOf('core', 'angular'),
    ...angular,
    `@angular/compiler-cli@${version}`,
    'typescript@6.0.3',
  ]);
  copyConsumer('angular', app);
});

it('Angular 22 compiles a component ahead of time against the tarball, and renders it', async () => {
  await compile('main.ts');
  expect(read('out/main.js')).toContain('ɵɵdefineComponent');

  // Libraries are partly compiled. An app's build finishes them, and here Angular's compiler does.
  const { stdout } = await run`${node22()} --import=@angular/compiler out/main.js`;
  expect(stdout).toContain('<b>8 4.00</b>');
});

it("Angular 22 checks a template against the pipe's type", async () => {
  writeFiles(app, { 'wrong.ts': read('main.ts').replace('toFixed(2)', 'toUpperCase()') });
  await expect(compile('wrong.ts')).rejects.toThrow("Property 'toUpperCase' does not exist on type 'number'");
});
