import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Graph, toGraph } from '@nidana/core/graph';
import { createJiti, type Jiti } from 'jiti';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { lineOf, Misuse } from '../misuse';
import { collect, type Part } from './collect';
import { configOf, pathOptionsOf } from './tsconfig';

/** The files that an argument names. Patterns are expanded here too, since not every shell does that. */
function expand(argument: string): string[] {
  if (existsSync(argument)) {
    if (statSync(argument).isDirectory())
      throw new Misuse(`${argument} is a folder. Name its modules, as in "${argument}/*.ts".`);
    return [argument];
  }
  if (!isDynamicPattern(argument)) throw new Misuse(`Cannot load ${argument}: there is no such file.`);
  const files = globSync(argument, {
    ignore: ['**/node_modules/**', '**/*.{test,spec,d}.*'],
    expandDirectories: false,
  });
  if (files.length === 0) throw new Misuse(`No file matches ${argument}.`);
  return files.sort();
}

function loaderFor(path: string, loaders: Map<string | undefined, Jiti>): Jiti {
  const tsconfig = configOf(path);
  const importSource = tsconfig?.config.compilerOptions?.jsxImportSource;
  const loader =
    loaders.get(tsconfig?.path) ??
    createJiti(path, {
      ...(tsconfig && pathOptionsOf(tsconfig)),
      jsx: { runtime: 'automatic', ...(importSource && { importSource }) },
    });
  loaders.set(tsconfig?.path, loader);
  return loader;
}

/** Evaluates modules, and returns the graph of what they export. It starts nothing. */
export async function loadGraph(files: readonly string[], onLoading: (file: string) => void): Promise<Graph> {
  if (files.length === 0)
    throw new Misuse('Name the modules that export your topologies and services, such as src/app.ts.');
  const loaders = new Map<string | undefined, Jiti>();
  const parts: Part[][] = [];
  for (const [argument, matches] of files.map((file) => [file, expand(file)] as const)) {
    const found: Part[][] = [];
    for (const file of matches) {
      onLoading(file);
      try {
        found.push(collect(await loaderFor(resolve(file), loaders).import(resolve(file))));
      } catch (cause) {
        throw new Misuse(`Cannot load ${file}: ${lineOf(cause)}`, { cause });
      }
    }
    if (found.flat().length === 0) throw new Misuse(`${argument} exports no topology, service or bus.`);
    parts.push(found.flat());
  }
  return toGraph(parts.flat());
}
