import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Graph, toGraph } from '@nidana/core/graph';
import { createJiti, type Jiti } from 'jiti';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { lineOf, Misuse } from '../misuse';
import { loadAngularCompiler } from './angular';
import { collect, type Part } from './collect';
import { configOf, pathOptionsOf } from './tsconfig';
import { startVite } from './vite';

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

/** Each argument, with the files that it names. */
type Named = readonly (readonly [argument: string, files: readonly string[]])[];

async function graphOf(
  named: Named,
  evaluate: (path: string) => Promise<unknown>,
  onLoading: (file: string) => void,
): Promise<Graph> {
  const parts: Part[][] = [];
  for (const [argument, files] of named) {
    const found: Part[][] = [];
    for (const file of files) {
      onLoading(file);
      try {
        found.push(collect(await evaluate(resolve(file))));
      } catch (cause) {
        throw new Misuse(`Cannot load ${file}: ${lineOf(cause)}`, { cause });
      }
    }
    if (found.flat().length === 0)
      throw new Misuse(
        `${argument} exports no topology, service or bus. If a function makes them, name a module that exports its result.`,
      );
    parts.push(found.flat());
  }
  return toGraph(parts.flat());
}

/** Whether a module failed in a way that another loader might not. The bus would refuse the same again. */
function mayNeedBundler(error: unknown): boolean {
  if (!(error instanceof Misuse) || !('cause' in error)) return false;
  return (error.cause as Partial<Error> | undefined)?.name !== 'NidanaError';
}

/** Evaluates modules, and returns the graph of what they export. It starts nothing. */
export async function loadGraph(files: readonly string[], onLoading: (file: string) => void): Promise<Graph> {
  if (files.length === 0)
    throw new Misuse('Name the modules that export your topologies and services, such as src/app.ts.');
  const named = files.map((file) => [file, expand(file)] as const);
  const loaders = new Map<string | undefined, Jiti>();
  const evaluate = async (path: string): Promise<unknown> => {
    const loader = loaderFor(path, loaders);
    await loadAngularCompiler(loader);
    return loader.import(path);
  };
  try {
    return await graphOf(named, evaluate, onLoading);
  } catch (error) {
    const vite = mayNeedBundler(error) && (await startVite());
    if (!vite) throw error;
    // All of them again: a declaration that two loaders evaluated would conflict with itself.
    return await graphOf(named, (path) => vite.ssrLoadModule(path), onLoading).finally(() => vite.close());
  }
}
