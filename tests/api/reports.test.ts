import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { afterAll, expect, test } from 'vitest';

const packages = join(import.meta.dirname, '../../packages');
const scratch = mkdtempSync(join(tmpdir(), 'nidana-api-'));
const mainReports = new Map();
afterAll(() => rmSync(scratch, { recursive: true }));

const entries = readdirSync(packages).flatMap((name) => {
  const folder = join(packages, name);
  const { exports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => ({
      name: name + path.slice(1).replace('/', '-'),
      folder,
      types: join(folder, types),
    }));
});

/** The public types of a built entry, with the unexported types that they mention. */
function reportOf({ name, folder, types }) {
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const markdown = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
  return `${markdown
    .split(/```(?:ts)?/)[1]
    .replace(/^ *\/\/.*\n/gm, '')
    .trim()}\n`;
}

/** A sub-path's report without the types that its package's main report has already. */
function withoutMainTypes({ name, folder }, report) {
  if (name === basename(folder)) return report;
  const main = mainReports.get(folder) ?? reportOf(entries.find((entry) => entry.name === basename(folder)));
  mainReports.set(folder, main);
  const isInMain = (block) => main.includes(block.replaceAll('Equals_2', 'Equals'));
  return report
    .split('\n\n')
    .filter((block) => block.startsWith('export') || !isInMain(block))
    .join('\n\n');
}

test.each(entries)('the public types of $name are those in its report, and none is any', async (entry) => {
  const report = withoutMainTypes(entry, reportOf(entry));
  await expect(report).toMatchFileSnapshot(`reports/${entry.name}.txt`);
  expect(report).not.toMatch(/\bany\b/);
});

test('there is a report for each entry, and no other', () => {
  expect(readdirSync(join(import.meta.dirname, 'reports')).sort()).toEqual(
    entries.map(({ name }) => `${name}.txt`).sort(),
  );
});
