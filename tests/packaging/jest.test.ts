import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { ANGULAR, ENTRIES, npmInstall, pinned, shellIn } from './install';
import { copyConsumer, scratchFolder, tarballsOf, writeFiles } from './scratch';

// Svelte is only an ES module, and so is Angular, which Jest loads through a preset.
const entries = ENTRIES.filter((entry) => !/svelte|angular/.test(entry));
const packages = [...new Set(entries.map((entry) => entry.split('/')[1]))];

const sources = {
  'app.test': readFileSync(join(import.meta.dirname, 'consumer/jest/app.test.ts'), 'utf8'),
  readme: readFileSync(join(ROOT, 'tests/docs/samples/readme.ts'), 'utf8'),
  entries: `export const entries = ${JSON.stringify(entries)};`,
};
const compilerOptions = { target: 'ES2022', module: 'CommonJS', esModuleInterop: true, strict: true };

describe.each([
  { version: '29.7.0', types: '29.5.14', withAngular: false },
  { version: '30.5.2', types: '30.0.0', withAngular: true },
])('Jest $version', ({ version, types, withAngular }) => {
  const app = scratchFolder();

  async function expectToPass(args, count) {
    const { stdout } = await shellIn(app)`node node_modules/jest/bin/jest.js --json --no-cache ${args}`;
    expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: count, numTotalTests: count });
  }

  beforeAll(async () => {
    const angular = [
      ...tarballsOf('angular'),
      ...pinned('packages/angular', ...ANGULAR, '@angular/compiler-cli'),
      'jest-preset-angular@17.0.3',
    ];
    await npmInstall(app, {}, [
      ...tarballsOf(...packages),
      ...[`jest@${version}`, `jest-environment-jsdom@${version}`, `@types/jest@${types}`, 'ts-jest@29.4.15'],
      ...pinned('.', 'typescript', '@types/node'),
      ...pinned('apps/example-react', 'react', 'react-dom', '@types/react', '@types/react-dom'),
      ...pinned('apps/example-vue', 'vue'),
      ...(withAngular ? angular : []),
    ]);
    for (const [name, source] of Object.entries(sources)) {
      const { outputText } = ts.transpileModule(source, { compilerOptions });
      writeFiles(join(app, 'javascript'), { [`${name}.js`]: outputText });
      writeFiles(join(app, 'typescript'), { [`${name}.ts`]: source });
    }
    writeFiles(app, {
      'tsconfig.json': {
        compilerOptions: { ...compilerOptions, moduleResolution: 'node10', skipLibCheck: true },
      },
    });
  });

  describe.each(['node', 'jsdom'])('in %s', (environment) => {
    const count = entries.length + (environment === 'jsdom' ? 21 : 18);

    it('runs the packages with no config', () =>
      expectToPass([`--env=${environment}`, 'javascript/'], count));

    it('runs them with ts-jest, which resolves types as node10', () =>
      expectToPass([`--env=${environment}`, '--preset=ts-jest', 'typescript/'], count));
  });

  if (withAngular) {
    it('renders an Angular component with jest-preset-angular', async () => {
      copyConsumer('jest-angular', join(app, 'angular'));
      writeFiles(app, {
        'tsconfig.spec.json': {
          compilerOptions: {
            ...compilerOptions,
            module: 'preserve',
            experimentalDecorators: true,
            isolatedModules: true,
          },
          include: ['angular'],
        },
      });
      await expectToPass(['--preset=jest-preset-angular', 'angular/'], 1);
    });
  }
});
