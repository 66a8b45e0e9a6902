import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Page } from './page';

interface Example {
  readonly code: string;
  readonly path: string;
  readonly line: number;
}

/** Each page is a folder inside this package, whose dependencies the examples can therefore import. */
function examplesOf(root: string, home: string, pages: readonly Page[]): Map<string, Example> {
  const examples = new Map<string, Example>();
  for (const { path, blocks } of pages) {
    for (const { language, name, from, code, line } of blocks) {
      if ((language !== 'ts' && language !== 'tsx') || (from && !name)) continue;
      const file = resolve(home, 'examples', path, name ?? `line-${line}.${language}`);
      examples.set(file, { code: from ? readFileSync(join(root, from), 'utf8') : code, path, line });
    }
  }
  return examples;
}

/** Compiles the `ts` and `tsx` blocks of the pages against the packages' source, each as a module. */
export function typeErrors(root: string, pages: readonly Page[]): string[] {
  const home = dirname(dirname(fileURLToPath(import.meta.url)));
  const examples = examplesOf(root, home, pages);
  const { config } = ts.readConfigFile(join(home, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    home,
    undefined,
    join(home, 'tsconfig.json'),
  );
  options.moduleDetection = ts.ModuleDetectionKind.Force;

  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => examples.has(resolve(file)) || ts.sys.fileExists(file);
  host.directoryExists = (folder) =>
    resolve(folder).startsWith(join(home, 'examples')) || ts.sys.directoryExists(folder);
  host.readFile = (file) => examples.get(resolve(file))?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...examples.keys()], options, host);

  return [...examples].flatMap(([file, { path, line }]) => {
    const source = program.getSourceFile(file)!;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      (found) => {
        const offset = source.getLineAndCharacterOfPosition(found.start ?? 0).line;
        return `${path}:${line + offset}: ${ts.flattenDiagnosticMessageText(found.messageText, '\n')}`;
      },
    );
  });
}
