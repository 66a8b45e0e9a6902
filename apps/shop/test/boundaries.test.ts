import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const src = new URL('../src/', import.meta.url);
const FRAMEWORK = /^(@nidana\/)?@?(react|vue|svelte|angular)\b/;

/** The imports that a feature's file, given by its path under src/, may not have. */
function forbiddenImports(file: string, code: string) {
  const own = `features/${file.split('/')[1]}/`;
  return ts
    .preProcessFile(code)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => {
      if (!specifier.startsWith('.')) return FRAMEWORK.test(specifier);
      const target = posix.join(posix.dirname(file), specifier);
      return !target.startsWith(own) && !/^(features\/[^/]+\/topics|contract|api)$/.test(target);
    });
}

it('lets a feature import no framework, no page, and of other features only their topics', () => {
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^features\/.*(?<!\.test)\.tsx?$/.test(file));
  expect(files).toContain('features/cart/topology.ts');
  expect(
    files.flatMap((file) =>
      forbiddenImports(file, readFileSync(new URL(file, src), 'utf8')).map(
        (name) => `${file} imports ${name}`,
      ),
    ),
  ).toEqual([]);
});

it.each(['../auth/service', '../../pages/cart', '../../app', 'react', '@nidana/vue', '@angular/core'])(
  'would catch the cart importing %s',
  (specifier) =>
    expect(forbiddenImports('features/cart/topology.ts', `import x from '${specifier}'`)).toEqual([
      specifier,
    ]),
);
